#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/modeling/delete.hpp>

#include <span>

namespace breptopo {
namespace detail::rebuilding {

/// Copies all of a body but the entities `deleted` and what only they used. `reason_to_stay(id)`
/// returns an error message if the entity cannot be deleted, or else null.
template <Identifier I, class ReasonToStay>
Result<EditedBody> copy_without(const Body& body, std::span<const I> deleted,
                                ReasonToStay reason_to_stay) {
  const Result<IdArray<I, bool>> chosen = selection_mask(body, deleted);
  if (!chosen) return chosen.error();
  for (const I id : deleted) {
    if (const char* why = reason_to_stay(id)) return Error{ErrorCode::invalid_topology, why, {id}};
  }
  const auto is_deleted = [&](Entity entity) {
    return entity.as<I>() && (*chosen)[entity.as<I>()];
  };
  Piece piece;
  for (const FaceId face : body.faces()) {
    if (!is_deleted(face)) piece.add(body, face);
  }
  for (const ShellId shell : body.shells()) piece.add_loose(body, shell);
  std::erase_if(piece.edges, is_deleted);
  std::erase_if(piece.vertices, is_deleted);
  return copy_piece(body, piece);
}

}  // namespace detail::rebuilding

BREPTOPO_INLINE Result<EditedBody> delete_faces(const Body& body, std::span<const FaceId> faces) {
  return detail::rebuilding::copy_without(body, faces, [&](FaceId face) {
    const bool alike = body.is_solid(body.region({face, Side::back})) ==
                       body.is_solid(body.region({face, Side::front}));
    return alike ? nullptr : "a face between solid and void cannot be deleted";
  });
}

BREPTOPO_INLINE Result<EditedBody> delete_wire_edges(const Body& body,
                                                     std::span<const EdgeId> edges) {
  return detail::rebuilding::copy_without(body, edges, [&](EdgeId edge) {
    return body.is_wire(edge) ? nullptr : "an edge of a face is not a wire-frame edge";
  });
}

BREPTOPO_INLINE Result<EditedBody> delete_acorns(const Body& body,
                                                 std::span<const VertexId> vertices) {
  return detail::rebuilding::copy_without(body, vertices, [&](VertexId vertex) {
    return body.shell(vertex) ? nullptr : "a vertex of an edge or a face is not an acorn";
  });
}

}  // namespace breptopo
