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
template <BooleanKernel<Body> Kernel>
Result<Body> replay(const ConstructionGraph& graph, const ConstructionTree& tree,
                    const Kernel& kernel, const Progress& progress = {}) {
  Result<std::vector<Body>> solids = solids_of(graph, tree);
  if (!solids) return solids.error();
  if (solids->size() < 2) return solids->empty() ? Body() : std::move(solids->front());
  std::vector<const Body*> operands;
  for (const Body& solid : *solids) operands.push_back(&solid);
  return kernel.unite(operands, progress);
}

}  // namespace breptopo
