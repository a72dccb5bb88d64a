#pragma once

// A rubber face has loops, but no surface yet.

#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {

/// Spans closed loops of wire-frame or laminar edges with one rubber face, which is the last of the
/// result and continues the faces at its laminar edges. A wire gives a sheet, or a general body if
/// some of its edges are left over.
Result<EditedBody> make_rubber_face(const Body& body, std::span<const EdgeId> edges);

/// Lays a surface over the loops of a face, whose edges must lie on it and not cross.
///
/// Loops that no other face shares are turned as needed, and the face then looks along the normal
/// of the surface, or against it if `reversed`. Other loops decide that themselves, except where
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
