#pragma once

#include <breptopo/algorithms/rebuild.hpp>
#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/impl/extract/selection.hpp>
#include <breptopo/model/extraction_view.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Holds one body of the result, and the origins of its rows.
struct ExtractedPiece {
  explicit ExtractedPiece(const Topology& source)
      : faces(source.faces()),
        loops(source.loops()),
        fins(source.fins()),
        edges(source.edges()),
        vertices(source.vertices()) {}

  void clear() {
    body = {};
    [](auto&... all) { (all.clear(), ...); }(faces, loops, fins, edges, vertices, containers,
                                             modified);
  }

  Body body;
  Selection<FaceId> faces;
  Selection<LoopId> loops;
  Selection<FinId> fins;
  Selection<EdgeId> edges;
  Selection<VertexId> vertices;
  std::vector<Entity> containers;                   ///< the old container or loop of each
  std::vector<std::pair<Entity, Entity>> modified;  ///< pairs of origin and image
};

using PieceId = Id<struct PieceTag>;

/// Returns the roots of each body that a plan leaves. With `keep_sharing`, roots that share an
/// entity go into one body.
inline IdLists<PieceId, NodeUse> roots_by_piece(const BodyExtractionView& view,
                                                const RebuildPlan& plan, bool keep_sharing) {
  const PlannedView result(view, plan);
  std::vector<NodeUse> roots;
  if (plan.root.node && result.kind(plan.root.node) == ShapeKind::compound) {
    for_each_child(result, plan.root.node, [&](NodeUse use) { roots.push_back(use); });
  } else if (plan.root.node) {
    roots.push_back(plan.root);
  }
  DisjointSets sets(roots.size());
  if (keep_sharing && roots.size() > 1) {
    IdArray<NodeId, PieceId> first_users(result.nodes().size());
    std::vector<NodeId> pending;
    for (std::uint32_t i = 0; i < roots.size(); ++i) {
      const auto meet = [&](NodeUse use) {
        PieceId& first = first_users[use.node];
        if (!first) {
          first = PieceId(i);
          pending.push_back(use.node);
        }
        if (first.index() != i) sets.join(first.index(), i);
      };
      meet(roots[i]);
      while (!pending.empty()) {
        const NodeId node = pending.back();
        pending.pop_back();
        for_each_child(result, node, meet);
      }
    }
  }
  const DisjointSets::Numbering pieces = std::move(sets).number();
  return IdLists<PieceId, NodeUse>::gather(pieces.count, [&](auto add) {
    for (std::size_t i = 0; i < roots.size(); ++i) add(PieceId(pieces.set_of[i]), roots[i]);
  });
}

}  // namespace breptopo::detail::extraction
