#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/features/extrusion_solid.hpp>
#include <breptopo/features/replay.hpp>

#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Result<std::vector<Body>> solids_of(const ConstructionGraph& graph,
                                                    const ConstructionTree& tree) {
  Error wrong_graph{ErrorCode::no_such_entity, "the tree is not of this graph"};
  std::vector<Body> solids;
  for (const PrimitiveId id : tree.primitives()) {
    if (!graph.primitives.contains(id)) return wrong_graph;
    Result<Body> solid = make_solid(graph.primitives[id], graph.tolerances);
    if (!solid) return solid.error();
    solids.push_back(*std::move(solid));
  }
  for (const ConstructionStep& step : tree.steps) {
    for (const RemainderId id : step.remainders) {
      if (!graph.remainders.contains(id)) return wrong_graph;
      solids.push_back(*graph.remainders[id].body);
    }
  }
  return solids;
}

}  // namespace breptopo
