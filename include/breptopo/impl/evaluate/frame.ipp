#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/frame.hpp>

namespace breptopo {

BREPTOPO_INLINE Frame Frame::about(const Vec3& origin, const Vec3& axis) {
  return about(origin, axis, axis.unitOrthogonal());
}

BREPTOPO_INLINE Frame Frame::about(const Vec3& origin, const Vec3& axis, const Vec3& reference) {
  const Vec3 z = axis.normalized();
  const Vec3 y = z.cross(reference).normalized();
  return {origin, y.cross(z), y, z};
}

}  // namespace breptopo
