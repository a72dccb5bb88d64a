#pragma once

#include <breptopo/geometry/evaluate.hpp>

namespace breptopo {

/// A finite piece of a curve: the geometry of an edge. A null curve is missing geometry.
struct BoundedCurve {
  Curve curve = {};
  Interval interval = {};

  /// The point at a share of the way along, from 0 to 1.
  [[nodiscard]] Vec3 at(double share) const { return point_at(curve, interval.at(share)); }
};

/// The straight piece between two points.
BoundedCurve line_segment(const Vec3& start, const Vec3& end);

/// A whole circle, ellipse or spline.
BoundedCurve whole_curve(Curve curve);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body/bounded_curve.ipp>
#endif
