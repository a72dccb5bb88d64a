#pragma once

#include <breptopo/detail/extrusions/classification.hpp>
#include <breptopo/features/construction_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// Returns the trees with distinct primitives. Those that promise to leave the least volume come
/// first, and the simpler tree wins a tie.
inline std::vector<ConstructionTree> ranked_trees(
    const ConstructionGraph& graph, const IdArray<PrimitiveId, ClassifiedExtrusion>& forms) {
  std::vector<std::pair<std::vector<double>, ConstructionTree>> costed;
  // A beam counts with a part of its volume, since a shell tells more.
  constexpr double beam_divisor = 10;
  // Volumes are counted in these parts of the solid, so that rounding breaks no ties.
  constexpr double resolution = 1e4;
  for (ConstructionTree& tree : construction_trees(graph)) {
    double left = 0;
    for (const PrimitiveId id : tree.primitives()) {
      const PrimitiveClass kind = forms[id].morphology.kind;
      if (kind == PrimitiveClass::volume) left += volume(graph.primitives[id]);
      if (kind == PrimitiveClass::beam) left += volume(graph.primitives[id]) / beam_divisor;
    }
    std::vector<double> cost = simplest_tree(graph, tree);
    cost.insert(cost.begin(),
                std::round(resolution * left / graph.graph[ConstructionGraph::solid].volume));
    costed.emplace_back(std::move(cost), std::move(tree));
  }
  std::ranges::stable_sort(
      costed, {}, [](const auto& entry) -> const auto& { return entry.first; });
  std::vector<ConstructionTree> trees;
  std::set<std::set<PrimitiveId>> known;  // the order of adding makes no difference here
  for (auto& entry : costed) {
    const std::vector<PrimitiveId> ids = entry.second.primitives();
    if (known.emplace(ids.begin(), ids.end()).second) trees.push_back(std::move(entry.second));
  }
  return trees;
}

}  // namespace breptopo::detail::idealizing
