#pragma once

#include <breptopo/algorithms/rebuild.hpp>
#include <breptopo/concepts/extraction.hpp>
#include <breptopo/core/detail/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Builds a RebuildPlan step by step, and answers questions about how its nodes are connected.
template <ExtractionView View>
class PlanBuilder {
 public:
  explicit PlanBuilder(const View& view)
      : view_(view), plan_{NodeId(view.nodes().size()), {}, {}} {}

  /// Returns the view with the steps that have been added so far.
  [[nodiscard]] PlannedView<View> graph() const { return {view_, plan_}; }
  [[nodiscard]] bool is_degenerate(NodeId node) const {
    return graph().kind(node) == ShapeKind::edge && view_.is_degenerate(plan_.original(node));
  }

  /// Adds a copy of `model` with other children, and returns it. `model` may be a step itself. A
  /// null model gives a compound.
  NodeId add(NodeId model, std::vector<NodeUse> children) {
    const ShapeKind kind = model ? graph().kind(model) : ShapeKind::compound;
    plan_.steps.push_back({kind, model ? plan_.original(model) : model, std::move(children)});
    return graph().nodes().back();
  }

  /// Sorts the children of a wire, shell or compsolid into connected sets, keeping their order.
  [[gnu::flatten]] std::vector<std::vector<NodeUse>> connected_sets(ShapeKind parent,
                                                                    std::vector<NodeUse> members) {
    if (members.empty()) return {};
    // The numbers of the members go on from call to call, so `latest_user_` need not be cleared.
    const std::uint32_t first = std::exchange(next_user_, next_user_ + members.size());
    latest_user_.resize(graph().nodes().size());
    DisjointSets sets(members.size());
    std::size_t count = members.size();
    for (std::uint32_t i = 0; i < members.size(); ++i) {
      // Leaving the set's lowest member at a joint makes most later searches end at once.
      std::uint32_t lowest = i;
      for_each_joint(parent, members[i].node, [&](NodeUse joint) {
        std::uint32_t& user = latest_user_[joint.node];
        if (user >= first && user - first != lowest) {
          const std::uint32_t other = sets.find(user - first);
          if (other != lowest) --count;
          lowest = sets.join_lowest(lowest, other);
        }
        user = first + lowest;
      });
    }
    std::vector<std::vector<NodeUse>> pieces(count);
    if (count == 1) {
      pieces.front() = std::move(members);
      return pieces;
    }
    const std::vector<std::uint32_t> piece_of = std::move(sets).number().set_of;
    for (std::size_t i = 0; i < members.size(); ++i) pieces[piece_of[i]].push_back(members[i]);
    return pieces;
  }

  /// Returns whether a wire or shell has a bounding child, so that it can bound a face or solid.
  [[nodiscard]] bool has_bounding_child(NodeId node) const {
    for (std::size_t i = 0; i < graph().child_count(node); ++i) {
      if (is_bounding(graph().child(node, i).orientation)) return true;
    }
    return false;
  }

  /// Returns whether the edges of a shell pair up. A seam pairs with itself, and a degenerate edge
  /// needs no partner.
  [[nodiscard]] bool is_closed(NodeId shell) {
    unpaired_.resize(graph().nodes().size());
    std::vector<NodeId> met;
    for_each_bounding_child(shell, [&](NodeId face) {
      for_each_bounding_child(face, [&](NodeId wire) {
        for_each_bounding_child(wire, [&](NodeId edge) {
          if ((unpaired_[edge] ^= 1U) != 0) met.push_back(edge);
        });
      });
    });
    bool closed = true;
    for (const NodeId edge : met) {
      if (std::exchange(unpaired_[edge], 0) != 0 && !is_degenerate(edge)) closed = false;
    }
    return closed;
  }

  /// Returns the plan, without the steps that the root does not lead to.
  RebuildPlan finish(NodeUse root) && {
    std::vector<RebuildStep>& steps = plan_.steps;
    const std::uint32_t first = plan_.first_step.index();
    const auto is_step = [&](const NodeUse& use) { return use.node && use.node.index() >= first; };
    std::vector<bool> needed(steps.size());
    if (is_step(root)) needed[root.node.index() - first] = true;
    for (std::size_t i = steps.size(); i-- > 0;) {
      if (!needed[i]) continue;
      for (const NodeUse& use : steps[i].children) {
        if (is_step(use)) needed[use.node.index() - first] = true;
      }
    }
    RebuildPlan pruned{plan_.first_step, {}, root};
    std::vector<NodeId> renamed(steps.size());
    const auto rename = [&](NodeUse& use) {
      if (is_step(use)) use.node = renamed[use.node.index() - first];
    };
    for (std::size_t i = 0; i < steps.size(); ++i) {
      if (!needed[i]) continue;
      renamed[i] = NodeId(first + pruned.steps.size());
      std::ranges::for_each(pruned.steps.emplace_back(std::move(steps[i])).children, rename);
    }
    rename(pruned.root);
    return pruned;
  }

 private:
  /// Visits the shapes at which a member can join others: the vertices of an edge, the edges of a
  /// face or the faces of a solid.
  template <class Visit>
  void for_each_joint(ShapeKind parent, NodeId member, Visit visit) const {
    const PlannedView<View> all = graph();
    for_each_child(all, member, [&](NodeUse child) {
      if (parent == ShapeKind::wire) {
        visit(child);
      } else if (parent == ShapeKind::shell || all.kind(child.node) == ShapeKind::shell) {
        for_each_child(all, child.node, visit);
      }
    });
  }

  template <class Visit>
  void for_each_bounding_child(NodeId node, Visit visit) const {
    for_each_child(graph(), node, [&](NodeUse use) {
      if (is_bounding(use.orientation)) visit(use.node);
    });
  }

  const View& view_;
  RebuildPlan plan_;
  IdArray<NodeId, std::uint32_t> latest_user_;
  std::uint32_t next_user_ = 1;
  IdArray<NodeId, std::uint8_t> unpaired_;
};

}  // namespace breptopo::detail::extraction
