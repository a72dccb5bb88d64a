#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/types.hpp>

#include <vector>

namespace breptopo {

/// A point at which a line meets a surface.
struct SurfaceHit {
  double t = 0;            ///< the parameter on the line; it may be negative
  Vec2 uv = Vec2::Zero();  ///< the parameters on the surface
  /// The line touches the surface, lies in it or meets a singular point, so it may not pass from
  /// one side to the other. A ray cast should try another line.
  bool grazing = false;
};

/// Returns all hits of an endless line on a surface, in rising order of `t`. For a plane, cylinder,
/// cone, sphere or torus, the windows `u` and `v` are ignored and parameters lie in the domain.
/// Other surfaces are searched within the windows, which must be finite. A stretch of the line
/// that lies in the surface gives one or more grazing hits. Within the linear tolerance, a line
/// that passes the surface touches it, and two hits are one.
std::vector<SurfaceHit> intersect(const Line& line, const Surface& surface, const Interval& u,
                                  const Interval& v, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/intersect/intersect.ipp>
#endif
