#pragma once

#include <breptopo/geometry/domain.hpp>

#include <utility>

namespace breptopo {

/// A finite piece of a curve: the geometry of an edge. A null curve is missing geometry.
struct BoundedCurve {
  Curve curve = {};
  Interval interval = {};

  /// The point at a share of the way along, from 0 to 1.
  [[nodiscard]] Vec3 at(double share) const { return point_at(curve, interval.at(share)); }
};

/// The straight piece between two points.
inline BoundedCurve line_segment(const Vec3& start, const Vec3& end) {
  return {Line{start, (end - start).normalized()}, {0, (end - start).norm()}};
}

/// A whole circle, ellipse or spline.
inline BoundedCurve whole_curve(Curve curve) {
  const Interval interval = curve ? detail::geo::range_of(curve).interval : Interval();
  return {std::move(curve), interval};
}

}  // namespace breptopo
