#pragma once

#include <breptopo/modeling/detail/parting/copy_pieces.hpp>
#include <breptopo/modeling/detail/parting/subset.hpp>

#include <span>

namespace breptopo {

/// Copies any entities of a body, with all that lies beneath them, into a body marked general. A
/// region or a solid brings its whole boundary and its material; all other space is void.
inline Result<EditedBody> make_general_body(const Body& body, std::span<const Entity> entities) {
  const Result<detail::parting::Piece> piece = detail::parting::Subset(body).run(entities);
  if (!piece) return piece.error();
  Result<EditedBody> result = detail::parting::copy_piece(body, *piece);
  if (result) detail::Access::tables(result->body).marked_general = true;
  return result;
}

}  // namespace breptopo
