#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/placement.hpp>

namespace breptopo {

BREPTOPO_INLINE bool is_similarity(const Placement& placement) {
  if (!placement.matrix().allFinite() || !(scale_of(placement) > 0)) return false;
  const Eigen::Matrix3d unit = placement.linear() / scale_of(placement);
  // Files round their matrices, often to six digits.
  constexpr double matrix_rounding = 1e-5;
  return (unit.transpose() * unit).isIdentity(matrix_rounding);
}

}  // namespace breptopo
