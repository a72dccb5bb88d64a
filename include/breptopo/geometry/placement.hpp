#pragma once

#include <breptopo/core/vector.hpp>

namespace breptopo {

inline bool is_mirrored(const Placement& placement) { return placement.linear().determinant() < 0; }

inline double scale_of(const Placement& placement) { return placement.linear().col(0).norm(); }

/// Whether a placement is finite, and keeps angles and a size above zero.
inline bool is_similarity(const Placement& placement) {
  if (!placement.matrix().allFinite() || !(scale_of(placement) > 0)) return false;
  const Eigen::Matrix3d unit = placement.linear() / scale_of(placement);
  return (unit.transpose() * unit).isIdentity(1e-5);  // files round their matrices
}

}  // namespace breptopo
