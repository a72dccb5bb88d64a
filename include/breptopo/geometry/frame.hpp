#pragma once

#include <breptopo/core/vector.hpp>

namespace breptopo {

/// An origin and three orthonormal axes. A mirrored frame is left-handed: z = -x × y.
struct Frame {
  Vec3 origin = Vec3::Zero();  ///< the point with coordinates (0, 0, 0)
  Vec3 x = Vec3::UnitX();      ///< the first axis, from which angles are measured
  Vec3 y = Vec3::UnitY();      ///< the second axis
  Vec3 z = Vec3::UnitZ();      ///< the normal of a plane, or the axis of a round shape

  /// Returns a right-handed frame with z along `axis`, and x as near to `reference` as it can be.
  /// The two must not be zero or parallel.
  static Frame about(const Vec3& origin, const Vec3& axis, const Vec3& reference);
  /// Returns a right-handed frame with z along the non-zero `axis`, and an arbitrary x.
  static Frame about(const Vec3& origin, const Vec3& axis);

  /// Returns whether z points along x × y.
  [[nodiscard]] bool is_right_handed() const { return x.cross(y).dot(z) > 0; }
  /// Returns the direction with the given components along the axes.
  [[nodiscard]] Vec3 direction(double a, double b, double c = 0) const {
    using detail::operator+, detail::operator*;
    return a * x + b * y + c * z;
  }
  /// Returns the point with the given coordinates in this frame.
  [[nodiscard]] Vec3 point(double a, double b, double c = 0) const {
    using detail::operator+;
    return origin + direction(a, b, c);
  }
  /// Returns the coordinates of a point in this frame.
  [[nodiscard]] Vec3 local(const Vec3& point) const {
    const Vec3 offset = point - origin;
    return {offset.dot(x), offset.dot(y), offset.dot(z)};
  }
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/evaluate/frame.ipp>
#endif
