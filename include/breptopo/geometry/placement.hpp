#pragma once

#include <breptopo/core/vector.hpp>

namespace breptopo {

/// Where an instance stands: a rotation or reflection, a uniform scale, and a translation.
/// Eigen does not initialise it, so start from `Placement::Identity()`.
using Placement = Eigen::AffineCompact3d;

inline bool is_mirrored(const Placement& placement) { return placement.linear().determinant() < 0; }

inline double scale_of(const Placement& placement) { return placement.linear().col(0).norm(); }

/// Whether a placement is finite, and keeps angles and a size above zero.
inline bool is_similarity(const Placement& placement) {
  if (!placement.matrix().allFinite() || !(scale_of(placement) > 0)) return false;
  const Eigen::Matrix3d unit = placement.linear() / scale_of(placement);
  return (unit.transpose() * unit).isIdentity(1e-5);  // files round their matrices
}

}  // namespace breptopo
