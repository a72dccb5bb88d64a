#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/features/construction_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE std::vector<PrimitiveId> ConstructionTree::primitives() const {
  std::vector<PrimitiveId> all;
  for (const ConstructionStep& step : steps)
    all.insert(all.end(), step.primitives.begin(), step.primitives.end());
  return all;
}

BREPTOPO_INLINE std::vector<ConstructionTree> construction_trees(
    const ConstructionGraph& construction, std::size_t most) {
  const ConstructionGraph::Graph& graph = construction.graph;
  std::vector<ConstructionTree> trees;
  std::vector<std::pair<ConstructionGraph::Node, ConstructionTree>> pending{
      {ConstructionGraph::solid, {}}};
  while (!pending.empty() && trees.size() < most) {
    auto [node, tree] = std::move(pending.back());
    pending.pop_back();
    if (node == ConstructionGraph::nothing) {
      std::ranges::reverse(tree.steps);
      trees.push_back(std::move(tree));
      continue;
    }
    for (auto [first, arc] = boost::out_edges(node, graph); arc != first;) {
      --arc;
      pending.emplace_back(boost::target(*arc, graph), tree)
          .second.steps.push_back({graph[*arc].primitives, graph[*arc].remainders, node});
    }
  }
  return trees;
}

BREPTOPO_INLINE std::vector<double> simplest_tree(const ConstructionGraph& graph,
                                                  const ConstructionTree& tree) {
  const std::vector<PrimitiveId> primitives = tree.primitives();
  double filled = 0;
  std::size_t segments = 0;
  for (const PrimitiveId id : primitives) {
    filled += volume(graph.primitives[id]);
    segments += all_segments(graph.primitives[id].contour).size();
  }
  // The overlap is counted in thousandths, so that rounding errors break no ties.
  constexpr double resolution = 1000;
  const double overlap =
      std::round(resolution * filled / graph.graph[ConstructionGraph::solid].volume);
  return {static_cast<double>(primitives.size()), overlap, static_cast<double>(segments),
          static_cast<double>(tree.steps.size())};
}

BREPTOPO_INLINE ConstructionTree best_tree(const ConstructionGraph& graph,
                                           const TreeCriterion& criterion) {
  ConstructionTree best;
  std::vector<double> least;
  for (ConstructionTree& tree : construction_trees(graph)) {
    std::vector<double> cost = criterion(graph, tree);
    if (!best.steps.empty() && !(cost < least)) continue;
    least = std::move(cost);
    best = std::move(tree);
  }
  return best;
}

BREPTOPO_INLINE std::vector<Attachment> attachments(const ConstructionGraph& graph,
                                                    const ConstructionTree& tree) {
  const std::vector<PrimitiveId> ids = tree.primitives();
  std::vector<Attachment> all;
  for (std::size_t later = 1; later < ids.size(); ++later) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) {
      Interface shared = find_interface(graph.primitives[ids[later]],
                                        graph.primitives[ids[earlier]], graph.tolerances);
      if (!shared.empty()) all.push_back({ids[later], ids[earlier], std::move(shared)});
    }
  }
  return all;
}

}  // namespace breptopo
