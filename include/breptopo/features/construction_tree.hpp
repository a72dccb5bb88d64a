#pragma once

#include <breptopo/features/construction_graph.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace breptopo {

/// One step of a construction: what is added, and the node that results.
struct ConstructionStep {
  std::vector<PrimitiveId> primitives;
  std::vector<RemainderId> remainders;
  ConstructionGraph::Node result = ConstructionGraph::solid;
};

/// One way to build the solid, forward in time. The first step is the root.
struct ConstructionTree {
  std::vector<ConstructionStep> steps;

  /// In the order of adding.
  [[nodiscard]] std::vector<PrimitiveId> primitives() const {
    std::vector<PrimitiveId> all;
    for (const ConstructionStep& step : steps)
      all.insert(all.end(), step.primitives.begin(), step.primitives.end());
    return all;
  }
};

/// The trees of a graph, in the order of finding. They can be very many, so it stops at `most`.
inline std::vector<ConstructionTree> construction_trees(const ConstructionGraph& construction,
                                                        std::size_t most = 1000) {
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

/// What a tree costs. Costs are compared number by number, so later ones only break ties.
using TreeCriterion =
    std::function<std::vector<double>(const ConstructionGraph&, const ConstructionTree&)>;

/// The default criterion: the fewest primitives, then the least overlap, the fewest contour
/// segments and the fewest steps.
inline std::vector<double> simplest_tree(const ConstructionGraph& graph,
                                         const ConstructionTree& tree) {
  const std::vector<PrimitiveId> primitives = tree.primitives();
  double filled = 0;
  std::size_t segments = 0;
  for (const PrimitiveId id : primitives) {
    filled += volume(graph.primitives[id]);
    segments += all_segments(graph.primitives[id].contour).size();
  }
  // In thousandths, so that rounding errors break no ties.
  const double overlap = std::round(1000 * filled / graph.graph[ConstructionGraph::solid].volume);
  return {static_cast<double>(primitives.size()), overlap, static_cast<double>(segments),
          static_cast<double>(tree.steps.size())};
}

/// The first tree of least cost among `construction_trees(graph)`.
inline ConstructionTree best_tree(const ConstructionGraph& graph,
                                  const TreeCriterion& criterion = simplest_tree) {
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

/// Every pair of a tree's primitives that touch or overlap, the later one as `added`.
inline std::vector<Attachment> attachments(const ConstructionGraph& graph,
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
