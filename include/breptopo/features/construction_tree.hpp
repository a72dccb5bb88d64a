#pragma once

#include <breptopo/features/construction_graph.hpp>

#include <cstddef>
#include <functional>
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
  [[nodiscard]] std::vector<PrimitiveId> primitives() const;
};

/// The trees of a graph, in the order of finding. They can be very many, so it stops at `most`.
std::vector<ConstructionTree> construction_trees(const ConstructionGraph& construction,
                                                 std::size_t most = 1000);

/// What a tree costs. Costs are compared number by number, so later ones only break ties.
using TreeCriterion =
    std::function<std::vector<double>(const ConstructionGraph&, const ConstructionTree&)>;

/// The default criterion: the fewest primitives, then the least overlap, the fewest contour
/// segments and the fewest steps.
std::vector<double> simplest_tree(const ConstructionGraph& graph, const ConstructionTree& tree);

/// The first tree of least cost among `construction_trees(graph)`.
ConstructionTree best_tree(const ConstructionGraph& graph,
                           const TreeCriterion& criterion = simplest_tree);

/// Every pair of a tree's primitives that touch or overlap, the later one as `added`.
std::vector<Attachment> attachments(const ConstructionGraph& graph, const ConstructionTree& tree);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/decompose/construction_tree.ipp>
#endif
