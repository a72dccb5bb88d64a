#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/sweeping/motion.hpp>

#include <algorithm>

namespace breptopo::detail::sweeping {

BREPTOPO_INLINE Placement Motion::placement() const {
  Placement result = Placement::Identity();
  if (turns) result.linear() = Eigen::AngleAxisd(amount, axis.direction).toRotationMatrix();
  result.translation() =
      turns ? Vec3(axis.origin - result.linear() * axis.origin) : Vec3(amount * axis.direction);
  return result;
}

BREPTOPO_INLINE BoundedCurve Motion::path(const Vec3& point) const {
  if (!turns) return {Line{point, axis.direction}, {0, amount}};
  const Vec3 radial = query::radial_offset(axis, point);
  return {Circle{Frame::about(point - radial, axis.direction, radial), radial.norm()}, {0, amount}};
}

BREPTOPO_INLINE bool is_flat_sheet(const Body& body, const Motion& motion,
                                   const Tolerances& tolerances) {
  const FaceId first = body.faces().front();
  if (motion.turns && body.shells().size() > 1) return false;
  return std::ranges::all_of(body.faces(), [&](FaceId face) {
    return body.surface(face).get_if<Plane>() && body.same_surface(first, face, tolerances);
  });
}

}  // namespace breptopo::detail::sweeping
