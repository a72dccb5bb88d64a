#pragma once

#include <breptopo/model/edited.hpp>

namespace breptopo {

/// Returns a body moved, turned, mirrored or scaled. Faces, edges and vertices keep their ids.
/// Fails if the placement is not finite, has no size, or shears.
Result<EditedBody> transformed(const Body& body, const Placement& placement);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/transform/body_transform.ipp>
#endif
