#pragma once

#include <breptopo/features/construction_graph.hpp>

#include <cstddef>
#include <functional>
#include <vector>

namespace breptopo {

/// One step of a construction: what is added, and the node that results.
struct ConstructionStep {
  std::vector<PrimitiveId> primitives;                        ///< the extrusions that are added
  std::vector<RemainderId> remainders;                        ///< the remainders that are added
  ConstructionGraph::Node result = ConstructionGraph::solid;  ///< the shape after this step
};

/// One way to build the solid, forward in time. The first step is the root.
struct ConstructionTree {
  std::vector<ConstructionStep> steps;  ///< the steps from nothing to the whole solid

  /// Returns the primitives of all steps, in the order of adding.
  [[nodiscard]] std::vector<PrimitiveId> primitives() const;
};

/// Returns the trees of a graph, in the order of finding. They can be very many, so it stops at
/// `most`.
std::vector<ConstructionTree> construction_trees(const ConstructionGraph& construction,
                                                 std::size_t most = 1000);

/// A function that returns the cost of a tree. Costs are compared number by number, so later
/// numbers only break ties.
using TreeCriterion =
    std::function<std::vector<double>(const ConstructionGraph&, const ConstructionTree&)>;

/// Returns the default cost of a tree. It prefers the fewest primitives, then the least overlap,
/// the fewest contour segments and the fewest steps.
std::vector<double> simplest_tree(const ConstructionGraph& graph, const ConstructionTree& tree);

/// Returns the first tree of least cost among `construction_trees(graph)`, or an empty tree if
/// there is none.
ConstructionTree best_tree(const ConstructionGraph& graph,
                           const TreeCriterion& criterion = simplest_tree);

/// Returns every pair of a tree's primitives that touch or overlap, with the later one as `added`.
/// The tree must belong to the graph.
std::vector<Attachment> attachments(const ConstructionGraph& graph, const ConstructionTree& tree);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/decompose/construction_tree.ipp>
#endif
