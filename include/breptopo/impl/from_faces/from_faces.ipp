#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/detail/rebuild/manifold_pieces.hpp>
#include <breptopo/detail/rebuild/solid_regions.hpp>
#include <breptopo/impl/from_faces/capping.hpp>
#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/manifold.hpp>

#include <span>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Result<EditedBodies> make_sheet_bodies(const Body& body,
                                                       std::span<const FaceId> faces) {
  namespace rebuilding = detail::rebuilding;
  const Result<IdArray<FaceId, bool>> chosen = rebuilding::selection_mask(body, faces);
  if (!chosen) return chosen.error();
  rebuilding::Gluing gluing(body);
  std::vector<rebuilding::Piece> pieces;
  rebuilding::add_sheet_pieces(body, *chosen, false, gluing, pieces);
  return rebuilding::copy_pieces(body, pieces, &gluing);
}

BREPTOPO_INLINE Result<EditedBodies> make_solid_bodies(const Body& body,
                                                       std::span<const FaceId> faces,
                                                       const Tolerances& tolerances) {
  namespace rebuilding = detail::rebuilding;
  const Result<IdArray<FaceId, bool>> chosen = rebuilding::selection_mask(body, faces);
  if (!chosen) return chosen.error();
  rebuilding::Piece piece;
  for (const FaceId face : body.faces()) {
    if ((*chosen)[face]) piece.faces.push_back({face});
  }
  if (piece.faces.empty()) return rebuilding::copy_pieces(body, {});
  const Result<EditedBody> open = rebuilding::copy_piece(body, piece);
  if (!open) return open.error();

  History history = open->history;
  const auto about_input = [&](Error error) {
    for (const Entity entity : std::exchange(error.entities, {})) {
      for (const Entity origin : detail::follow(history, entity, false)) {
        error.entities.push_back(origin);
      }
    }
    return error;
  };
  const auto neighbours = [&](EdgeId edge) {
    std::vector<Surface> surfaces;
    for (const FinId fin : body.fins(history.of<EdgeId>().origin(edge))) {
      if (!(*chosen)[body.face(fin)]) surfaces.push_back(body.surface(body.face(fin)));
    }
    return surfaces;
  };
  const Result<EditedBody> closed = rebuilding::cap_rims(open->body, neighbours, tolerances);
  if (!closed) return about_input(closed.error());
  history = compose(history, closed->history);
  const Result<IdArray<RegionId, bool>> inside = rebuilding::odd_regions(closed->body);
  if (!inside) return about_input(inside.error());
  const EditedBody filled = detail::with_solid_regions(closed->body, *inside);
  history = compose(history, filled.history);
  Result<EditedBodies> solids = make_manifold_bodies(filled.body);
  if (!solids) return about_input(solids.error());

  ModelHistory first;
  const DefinitionId from = first.add_old(&body);
  first.link(from, first.add_new(&filled.body), history);
  solids->history = compose(first, solids->history);
  return solids;
}

}  // namespace breptopo
