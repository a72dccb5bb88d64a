#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/impl/general/subset.hpp>
#include <breptopo/modeling/general.hpp>

#include <span>

namespace breptopo {

BREPTOPO_INLINE Result<EditedBody> make_general_body(const Body& body,
                                                     std::span<const Entity> entities) {
  const Result<detail::rebuilding::Piece> piece = detail::rebuilding::Subset(body).run(entities);
  if (!piece) return piece.error();
  Result<EditedBody> result = detail::rebuilding::copy_piece(body, *piece);
  if (result) detail::Access::tables(result->body).marked_general = true;
  return result;
}

}  // namespace breptopo
