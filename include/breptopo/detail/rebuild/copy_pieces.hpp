#pragma once

#include <breptopo/detail/rebuild/gluing.hpp>
#include <breptopo/detail/rebuild/piece.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/model/fault.hpp>

#include <span>

namespace breptopo::detail::rebuilding {

/// One body per piece.
Result<EditedBodies> copy_pieces(const Body& source, std::span<const Piece> pieces,
                                 Gluing* gluing = nullptr);

/// The body of a single piece, which is marked general if the source is.
Result<EditedBody> copy_piece(const Body& source, const Piece& piece);

/// The body itself as the only result.
EditedBodies unparted(const Body& body);

/// Which entities of one kind are among `ids`. Fails if one does not exist.
template <Identifier I>
Result<IdArray<I, bool>> choose(const Topology& body, std::span<const I> ids) {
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
