#pragma once

#include <breptopo/core/vector.hpp>

namespace breptopo {

/// An origin and three orthonormal axes. A mirrored frame is left-handed: z = -x × y.
struct Frame {
  Vec3 origin = Vec3::Zero();
  Vec3 x = Vec3::UnitX();
  Vec3 y = Vec3::UnitY();
  Vec3 z = Vec3::UnitZ();

  /// A right-handed frame about `axis`, with x as near to `reference` as it can be.
  static Frame about(const Vec3& origin, const Vec3& axis, const Vec3& reference);
  static Frame about(const Vec3& origin, const Vec3& axis);

  [[nodiscard]] bool is_right_handed() const { return x.cross(y).dot(z) > 0; }
  /// The direction with the given components along the axes.
  [[nodiscard]] Vec3 direction(double a, double b, double c = 0) const {
    using detail::operator+, detail::operator*;
    return a * x + b * y + c * z;
  }
  /// The point with the given coordinates in this frame.
  [[nodiscard]] Vec3 point(double a, double b, double c = 0) const {
    using detail::operator+;
    return origin + direction(a, b, c);
  }
  /// The coordinates of a point in this frame.
  [[nodiscard]] Vec3 local(const Vec3& point) const {
    const Vec3 offset = point - origin;
    return {offset.dot(x), offset.dot(y), offset.dot(z)};
  }
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/evaluate/frame.ipp>
#endif
