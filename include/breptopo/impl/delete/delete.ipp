#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/modeling/delete.hpp>

#include <span>

namespace breptopo {
namespace detail::rebuilding {

/// Copies all of a body but the entities `doomed` and what only they used. `objection(id)` says why
/// one must stay, or is null.
template <Identifier I, class Objection>
Result<EditedBody> copy_without(const Body& body, std::span<const I> doomed, Objection objection) {
  const Result<IdArray<I, bool>> chosen = choose(body, doomed);
  if (!chosen) return chosen.error();
  for (const I id : doomed) {
    if (const char* why = objection(id)) return Error{ErrorCode::invalid_topology, why, {id}};
  }
  const auto goes = [&](Entity entity) { return entity.as<I>() && (*chosen)[entity.as<I>()]; };
  Piece piece;
  for (const FaceId face : body.faces()) {
    if (!goes(face)) piece.add(body, face);
  }
  for (const ShellId shell : body.shells()) piece.add_loose(body, shell);
  std::erase_if(piece.edges, goes);
  std::erase_if(piece.vertices, goes);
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
