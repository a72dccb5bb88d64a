#pragma once

#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {

/// Copies any entities of a body, with all that lies beneath them, into a body marked general. A
/// region or a solid brings its whole boundary and its material; all other space is void.
///
/// Fails if an entity is not in the body, or if a degenerate edge comes without its face.
Result<EditedBody> make_general_body(const Body& body, std::span<const Entity> entities);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/general/general.ipp>
#endif
