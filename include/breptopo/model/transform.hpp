#pragma once

#include <breptopo/model/edited.hpp>

namespace breptopo {
namespace detail {

/// Moves the geometry of a body in place, keeping what it shares shared.
void move_geometry(Body& body, const Placement& placement);

}  // namespace detail

/// A body moved, turned, mirrored or scaled. Faces, edges and vertices keep their ids.
Result<EditedBody> transformed(const Body& body, const Placement& placement);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/transform/body_transform.ipp>
#endif
