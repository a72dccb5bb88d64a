#pragma once

#include <breptopo/geometry/contour.hpp>
#include <breptopo/geometry/frame.hpp>

namespace breptopo::detail {

/// Returns a contour of the plane of `from`, in the coordinates of the parallel plane of `to`.
inline Contour seen_from(const Frame& to, const Frame& from, const Contour& contour) {
  Eigen::Affine2d map = Eigen::Affine2d::Identity();
  map.linear() << to.x.dot(from.x), to.x.dot(from.y), to.y.dot(from.x), to.y.dot(from.y);
  map.translation() = to.local(from.origin).head<2>();
  return transformed(contour, map);
}

}  // namespace breptopo::detail
