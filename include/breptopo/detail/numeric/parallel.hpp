#pragma once

#include <breptopo/geometry/contour.hpp>
#include <breptopo/geometry/frame.hpp>

namespace breptopo::detail {

/// Directions closer than this, in radians, are one. Files round theirs far more coarsely than
/// a kernel does.
inline constexpr double parallel_angle = 1e-6;

inline bool are_parallel(const Vec3& a, const Vec3& b) {
  return a.cross(b).norm() <= parallel_angle;
}

/// A contour of the plane of `from`, in the coordinates of the parallel plane of `to`.
inline Contour seen_from(const Frame& to, const Frame& from, const Contour& contour) {
  Eigen::Affine2d map = Eigen::Affine2d::Identity();
  map.linear() << to.x.dot(from.x), to.x.dot(from.y), to.y.dot(from.x), to.y.dot(from.y);
  map.translation() = to.local(from.origin).head<2>();
  return transformed(contour, map);
}

}  // namespace breptopo::detail
