#pragma once

#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {

/// Deletes faces, and the edges and vertices that only they used. The regions on their two sides
/// become one, so a face between solid and void is refused.
Result<EditedBody> delete_faces(const Body& body, std::span<const FaceId> faces);

/// Deletes wire-frame edges, and the vertices that only they used. An edge of a face is refused.
Result<EditedBody> delete_wire_edges(const Body& body, std::span<const EdgeId> edges);

/// Deletes acorn vertices. A vertex of an edge or a face is refused.
Result<EditedBody> delete_acorns(const Body& body, std::span<const VertexId> vertices);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/delete/delete.ipp>
#endif
