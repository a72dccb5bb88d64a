#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/detail/topology/move_geometry.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/transform.hpp>

#include <concepts>
#include <utility>

namespace breptopo {
namespace detail {

/// Returns the body with every face turned round, and its solids where they were. A mirror image
/// needs this, since its loops would otherwise keep their faces on the right. Only fins change ids.
inline EditedBody turn_for_mirror(const Body& body) {
  Builder builder;
  History history;
  Copier copier(body, builder, history);
  for (const VertexId vertex : body.vertices()) copier.copy(vertex);
  for (const EdgeId edge : body.edges()) copier.copy(edge);
  for (const FaceId face : body.faces()) {
    copier.start_face(face, true);
    for (const LoopId loop : body.loops(face)) copier.copy_loop(loop, true);
  }
  for (const ContainerId container : body.containers()) copier.copy(container);
  for (const Member& root : body.roots()) builder.add_root(root);
  return {*std::move(builder).build_unchecked(), std::move(history)};
}

}  // namespace detail

BREPTOPO_INLINE Result<EditedBody> transformed(const Body& body, const Placement& placement) {
  if (!is_similarity(placement)) {
    return Error{ErrorCode::invalid_argument,
                 "the placement is not finite, has no size, or shears"};
  }
  EditedBody result{body, {}};
  detail::move_geometry(result.body, placement);
  const bool general = detail::Access::tables(body).marked_general;
  if (is_mirrored(placement)) result = detail::turn_for_mirror(result.body);
  detail::Access::tables(result.body).marked_general = general;

  History::for_each_kind([&]<Identifier I>(I) {
    if (is_mirrored(placement) &&
        (std::same_as<I, FinId> || std::same_as<I, ShellId> || std::same_as<I, RegionId>)) {
      return;
    }
    result.history.of<I>() = {};
    for (const I id : ids_of<I>(body)) result.history.link(id, id);
  });
  if (is_mirrored(placement)) detail::complete_history(result.history, body, result.body);
  return result;
}

}  // namespace breptopo
