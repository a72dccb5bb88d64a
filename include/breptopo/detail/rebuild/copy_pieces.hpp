#pragma once

#include <breptopo/detail/rebuild/gluing.hpp>
#include <breptopo/detail/rebuild/piece.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/model/fault.hpp>

#include <span>

namespace breptopo::detail::rebuilding {

/// Returns one body per piece. Without a gluing, what a piece shares in the source stays shared.
/// Fails if the regions of a piece cannot be found again.
Result<EditedBodies> copy_pieces(const Body& source, std::span<const Piece> pieces,
                                 Gluing* gluing = nullptr);

/// Returns the body of a single piece, which is marked general if the source is.
Result<EditedBody> copy_piece(const Body& source, const Piece& piece);

/// Returns a copy of the body as the only result, with the history that says so.
EditedBodies as_only_body(const Body& body);

/// Returns for each entity of one kind whether it is among `ids`. Fails if an id is not in the
/// body.
template <Identifier I>
Result<IdArray<I, bool>> selection_mask(const Topology& body, std::span<const I> ids) {
  IdArray<I, bool> chosen(ids_of<I>(body).size());
  for (const I id : ids) {
    if (!chosen.contains(id)) {
      return Error{ErrorCode::no_such_entity, "the body has no " + to_string(Entity(id)), {id}};
    }
    chosen[id] = true;
  }
  return chosen;
}

}  // namespace breptopo::detail::rebuilding

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/copy_pieces.ipp>
#endif
