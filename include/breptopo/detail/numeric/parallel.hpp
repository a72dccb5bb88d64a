#pragma once

#include <breptopo/core/vector.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>

namespace breptopo::detail {

/// Returns whether two unit vectors are parallel or opposed, to within a small angle.
inline bool are_parallel(const Vec3& a, const Vec3& b, double angle = parallel_angle) {
  return a.cross(b).norm() <= angle;
}

}  // namespace breptopo::detail
