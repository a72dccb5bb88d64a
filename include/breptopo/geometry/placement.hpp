#pragma once

#include <breptopo/core/vector.hpp>

namespace breptopo {

/// Where an instance stands: a rotation or reflection, a uniform scale, and a translation.
/// Eigen does not initialise it, so start from `Placement::Identity()`.
using Placement = Eigen::AffineCompact3d;

inline bool is_mirrored(const Placement& placement) { return placement.linear().determinant() < 0; }

inline double scale_of(const Placement& placement) { return placement.linear().col(0).norm(); }

}  // namespace breptopo
