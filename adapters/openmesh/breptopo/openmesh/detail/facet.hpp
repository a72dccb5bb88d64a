#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/core/vector.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>

namespace breptopo::openmesh::detail {

/// Returns the possible error, in radians, of a direction that was measured over `length`. It is
/// capped, so that the uncertain direction of a sliver does not match everything.
inline double tilt_of(double rounding, double length, const Tolerances& tolerances) {
  return tolerances.angular + std::min(rounding / length, tolerances.smooth_angle);
}

/// The plane that fits a polygon.
struct Facet {
  Vec3 centre = Vec3::Zero();
  Vec3 normal = Vec3::Zero();  ///< a unit vector, or zero if the polygon has no area
  double width = 0;            ///< roughly its narrowest width
  double warp = 0;             ///< the greatest distance of a corner from the plane

  explicit Facet(std::span<const Vec3> corners) {
    for (const Vec3& corner : corners) centre += corner / static_cast<double>(corners.size());
    Vec3 twice_area = Vec3::Zero();
    double perimeter = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Vec3& next = corners[(i + 1) % corners.size()];
      twice_area += (corners[i] - centre).cross(next - centre);
      perimeter += (next - corners[i]).norm();
    }
    constexpr double min_relative_area = 1e-14;  // a smaller area is only rounding
    if (!(twice_area.norm() > min_relative_area * perimeter * perimeter)) return;
    normal = twice_area.normalized();
    width = twice_area.norm() / perimeter;
    for (const Vec3& corner : corners) warp = std::max(warp, std::abs(normal.dot(corner - centre)));
  }

  /// Returns whether a point lies on the plane. `rounding` is how far a stored point may be from
  /// the true one.
  [[nodiscard]] bool holds(const Vec3& point, double rounding, const Tolerances& tolerances) const {
    const Vec3 offset = point - centre;
    return std::abs(normal.dot(offset)) <=
           tolerances.linear + rounding + tilt_of(rounding, width, tolerances) * offset.norm();
  }
};

}  // namespace breptopo::openmesh::detail
