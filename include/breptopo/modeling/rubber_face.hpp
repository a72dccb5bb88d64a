#pragma once

// A rubber face has loops, but no surface yet.

#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {

/// Spans closed loops of wire-frame or laminar edges with one rubber face. It is the last face of
/// the result, and continues the faces at its laminar edges. A wire gives a sheet, or a general
/// body if some of its edges are left over. It fails if the edges end or branch.
Result<EditedBody> make_rubber_face(const Body& body, std::span<const EdgeId> edges,
                                    const Tolerances& tolerances = {});

/// Attaches a surface to a face, whose edges must lie on it and not cross.
///
/// Loops that no other face shares are reversed as needed. The face then looks along the normal of
/// the surface, or against it if `reversed`. Shared loops decide that direction themselves, unless
/// they bound an area either way, as a circle on a sphere does. Faces, edges and vertices keep
/// their ids.
Result<EditedBody> attach_surface(const Body& body, FaceId face, const Surface& surface,
                                  bool reversed = false, const Tolerances& tolerances = {});

/// Attaches the plane that the edges of a face lie in. It faces the way of the widest loop, by the
/// right-hand rule.
Result<EditedBody> attach_plane(const Body& body, FaceId face, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/rubber_face/rubber_face.ipp>
#endif
