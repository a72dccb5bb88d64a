#pragma once

#include <breptopo/geometry/evaluate.hpp>

namespace breptopo {

/// A finite piece of a curve: the geometry of an edge. A null curve is missing geometry.
struct BoundedCurve {
  Curve curve = {};        ///< the whole curve
  Interval interval = {};  ///< the parameters of the piece on `curve`

  /// Returns the point at a share of the interval, from 0 to 1. The curve must not be null.
  [[nodiscard]] Vec3 at(double share) const { return point_at(curve, interval.at(share)); }
};

/// Returns the straight piece between two points, which must differ.
BoundedCurve line_segment(const Vec3& start, const Vec3& end);

/// Returns the whole of a circle, ellipse or spline. A null curve gives an empty interval.
BoundedCurve whole_curve(Curve curve);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body/bounded_curve.ipp>
#endif
