#pragma once

#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {

/// Moves connected, coplanar faces of a solid along their outward normal, or inward if `distance`
/// is negative. They become one face, and the volume changes by their area times the distance.
///
/// A neighbour that runs along the normal grows or shrinks, and may vanish. At any other edge a new
/// lateral face is made. A move that would run through other faces is refused.
Result<EditedBody> move_faces(const Body& body, std::span<const FaceId> faces, double distance,
                              const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/move_faces/move_faces.ipp>
#endif
