#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/types.hpp>

#include <vector>

namespace breptopo {

/// A point at which a curve meets a surface.
struct CurveHit {
  double t = 0;             ///< the parameter on the curve
  Vec2 uv = Vec2::Zero();   ///< the parameters of the nearest point of the surface
  bool tangential = false;  ///< the curve touches the surface, and does not meet it at an angle
};

/// All that a piece of a curve has in common with a surface.
struct CurveIntersection {
  std::vector<CurveHit> hits = {};      ///< the crossings and touchings, in rising order of `t`
  std::vector<Interval> overlaps = {};  ///< the stretches that lie in the surface, in rising order
};

/// Returns where a finite piece of a curve crosses, touches or lies in a surface, within the linear
/// tolerance. The surface ends with its domain. A hit at the ends of a closed piece is given once.
/// Geometry with a defect is refused as `invalid_geometry`, an interval that is empty or not finite
/// as `invalid_argument`, and a search of more than a million samples as `limit_exceeded`.
Result<CurveIntersection> intersect(const Curve& curve, Interval interval, const Surface& surface,
                                    const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/intersect/intersect_curve.ipp>
#endif
