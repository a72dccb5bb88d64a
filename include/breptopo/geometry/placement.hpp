#pragma once

#include <breptopo/core/vector.hpp>

namespace breptopo {

/// Returns whether a placement turns right-handed frames into left-handed ones.
inline bool is_mirrored(const Placement& placement) { return placement.linear().determinant() < 0; }

/// Returns the factor by which a placement multiplies lengths. It must be a similarity.
inline double scale_of(const Placement& placement) { return placement.linear().col(0).norm(); }

/// Returns whether a placement is finite, and keeps angles and a size above zero.
bool is_similarity(const Placement& placement);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/transform/placement.ipp>
#endif
