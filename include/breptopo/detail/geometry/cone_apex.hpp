#pragma once

#include <breptopo/geometry/types.hpp>

#include <cmath>

namespace breptopo::detail::geo {

/// Returns the point at which the radius of a cone is zero. It is not finite if the cone has no
/// taper.
inline Vec3 apex_of(const Cone& cone) {
  return cone.frame.point(0, 0, -cone.radius / std::tan(cone.half_angle));
}

}  // namespace breptopo::detail::geo
