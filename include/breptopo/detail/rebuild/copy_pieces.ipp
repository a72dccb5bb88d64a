#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/detail/rebuild/history_inference.hpp>
#include <breptopo/detail/rebuild/piece_copier.hpp>

#include <span>
#include <utility>

namespace breptopo::detail::rebuilding {

/// Returns the body of a piece, with the origins of its entities of every kind.
inline Result<CopiedPiece> copy_with_origins(const Body& source, const Piece& piece, Gluing* gluing,
                                             HistoryInference& inference) {
  Result<CopiedPiece> copy = PieceCopier(source, gluing).run(piece);
  if (!copy) return copy;
  inference.run(copy->body, copy->origins,
                [&](FaceId face) { return piece.faces[face.index()].turned; });
  return copy;
}

BREPTOPO_INLINE Result<EditedBodies> copy_pieces(const Body& source, std::span<const Piece> pieces,
                                                 Gluing* gluing) {
  EditedBodies result;
  const DefinitionId from = result.history.add_old(&source);
  HistoryInference inference(source);
  for (const Piece& piece : pieces) {
    Result<CopiedPiece> copy = copy_with_origins(source, piece, gluing, inference);
    if (!copy) return copy.error();
    const DefinitionId to = result.history.add_new(&copy->body);
    result.history.definitions().link(from, to);
    result.history.definitions().mark_modified(to);
    copy->origins.for_each_link([&](Entity origin, Entity image, Fate fate) {
      result.history.link({from, origin}, {to, image}, fate);
    });
    result.bodies.push_back(std::move(copy->body));
  }
  return result;
}

BREPTOPO_INLINE Result<EditedBody> copy_piece(const Body& source, const Piece& piece) {
  HistoryInference inference(source);
  Result<CopiedPiece> copy = copy_with_origins(source, piece, nullptr, inference);
  if (!copy) return copy.error();
  EditedBody result{std::move(copy->body), {}};
  resize_history(result.history, source, result.body);
  copy->origins.for_each_link([&]<Identifier I>(I origin, I image, Fate fate) {
    result.history.link(origin, image, fate);
  });
  Access::tables(result.body).marked_general = Access::tables(source).marked_general;
  return result;
}

BREPTOPO_INLINE EditedBodies as_only_body(const Body& body) {
  EditedBodies result{{body}, {}};
  const DefinitionId from = result.history.add_old(&body);
  result.history.link_unchanged(from, result.history.add_new(&body), body);
  return result;
}

}  // namespace breptopo::detail::rebuilding
