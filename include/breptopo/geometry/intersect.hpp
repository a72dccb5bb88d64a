#pragma once

#include <breptopo/geometry/types.hpp>

#include <vector>

namespace breptopo {

/// Where a line meets a surface.
struct SurfaceHit {
  double t = 0;  ///< on the line; it may be negative
  Vec2 uv = Vec2::Zero();
  /// The line touches the surface, lies in it or meets a singular point, so it may not pass from
  /// one side to the other. A ray cast should try another line.
  bool grazing = false;
};

/// All meetings of an endless line with a surface, in rising order of `t`. For a plane, cylinder,
/// cone, sphere or torus, the windows `u` and `v` are ignored and parameters lie in the domain.
/// Other surfaces are searched within the windows, which must be finite. A stretch of the line
/// that lies in the surface gives one or more grazing hits.
std::vector<SurfaceHit> intersect(const Line& line, const Surface& surface, const Interval& u,
                                  const Interval& v);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/intersect/intersect.ipp>
#endif
