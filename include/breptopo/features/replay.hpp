#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/features/construction_tree.hpp>
#include <breptopo/features/extrusion_solid.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {

/// The solids of a tree: its primitives in the order of adding, and then its remainders.
inline Result<std::vector<Body>> solids_of(const ConstructionGraph& graph,
                                           const ConstructionTree& tree) {
  const Error stranger{ErrorCode::no_such_entity, "the tree is not of this graph"};
  std::vector<Body> solids;
  for (const PrimitiveId id : tree.primitives()) {
    if (!graph.primitives.contains(id)) return stranger;
    Result<Body> solid = make_solid(graph.primitives[id], graph.tolerances);
    if (!solid) return solid.error();
    solids.push_back(*std::move(solid));
  }
  for (const ConstructionStep& step : tree.steps) {
    for (const RemainderId id : step.remainders) {
      if (!graph.remainders.contains(id)) return stranger;
      solids.push_back(*graph.remainders[id].body);
    }
  }
  return solids;
}

/// Builds a tree's solid anew from its primitives and remainders, with one Boolean. Change the
/// graph's primitives first to get a changed solid, or drop the last steps to get a simpler one.
/// A tree that has all the remainders gains nothing from uncut primitives, which are then left out.
template <BooleanKernel<Body> Kernel>
Result<Body> replay(const ConstructionGraph& graph, const ConstructionTree& tree,
                    const Kernel& kernel, const Progress& progress = {}) {
  Result<std::vector<Body>> solids = solids_of(graph, tree);
  if (!solids) return solids.error();
  const std::vector<PrimitiveId> ids = tree.primitives();
  const bool has_remainders = solids->size() - ids.size() == graph.remainders.size();
  std::vector<const Body*> operands;
  for (std::size_t i = 0; i < solids->size(); ++i)
    if (i >= ids.size() || !has_remainders || !graph.is_uncut(ids[i]))
      operands.push_back(&(*solids)[i]);
  if (operands.size() < 2) return operands.empty() ? Body() : *operands.front();
  return kernel.unite(operands, progress);
}

}  // namespace breptopo
