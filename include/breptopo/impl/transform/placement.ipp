#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/placement.hpp>

namespace breptopo {

BREPTOPO_INLINE bool is_similarity(const Placement& placement) {
  if (!placement.matrix().allFinite() || !(scale_of(placement) > 0)) return false;
  const Eigen::Matrix3d unit = placement.linear() / scale_of(placement);
  return (unit.transpose() * unit).isIdentity(1e-5);  // files round their matrices
}

}  // namespace breptopo
