#pragma once

#include <breptopo/concepts/rebuild.hpp>
#include <breptopo/core/id_array.hpp>
#include <breptopo/core/relation.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace breptopo {

/// A node that a plan adds.
struct RebuildStep {
  ShapeKind kind = ShapeKind::compound;  ///< the kind of the new node
  NodeId original;  ///< the node that it replaces or is a piece of; null for a new compound
  std::vector<NodeUse> children;  ///< nodes of the view, or earlier steps

  /// Returns whether the step is a compound of one child, which is not made. It stands for that
  /// child, whose placement and orientation the kernel composes with those of each use.
  [[nodiscard]] bool is_collapsed() const {
    return kind == ShapeKind::compound && children.size() == 1;
  }
  friend bool operator==(const RebuildStep&, const RebuildStep&) = default;
};

/// An edit of a containment graph, as the nodes to add and the new root. Whatever the root no
/// longer leads to is removed.
struct RebuildPlan {
  NodeId first_step;  ///< the id of the first step, which follows the nodes of the view
  std::vector<RebuildStep> steps;  ///< the nodes to add, children first
  NodeUse root;                    ///< the new root, whose node is null if nothing is left

  /// Returns the step that adds a node, or null for a node of the view.
  [[nodiscard]] const RebuildStep* step(NodeId node) const {
    return node < first_step ? nullptr : &steps[node.index() - first_step.index()];
  }
  /// Returns the node of the view that a node is, or comes from.
  [[nodiscard]] NodeId original(NodeId node) const {
    return node < first_step ? node : step(node)->original;
  }
  friend bool operator==(const RebuildPlan&, const RebuildPlan&) = default;
};

/// The result of a plan as a ContainmentView, with nothing built. Removed nodes keep their ids, but
/// the root does not lead to them. The view and the plan must outlive it.
template <ContainmentView View>
class PlannedView {
 public:
  /// Shows `view` as it would be after `plan`.
  PlannedView(const View& view, const RebuildPlan& plan) : view_(&view), plan_(&plan) {}

  /// Returns the nodes of the view, followed by the steps.
  [[nodiscard]] IdRange<NodeId> nodes() const {
    return IdRange<NodeId>(plan_->first_step.index() + plan_->steps.size());
  }
  /// Returns the new root. Its node is null if nothing is left.
  [[nodiscard]] NodeUse root() const { return plan_->root; }
  /// Returns the kind of an old node or a step.
  [[nodiscard]] ShapeKind kind(NodeId node) const {
    return is_old(node) ? view_->kind(node) : plan_->step(node)->kind;
  }
  /// Returns how many children a node has.
  [[nodiscard]] std::size_t child_count(NodeId node) const {
    return is_old(node) ? view_->child_count(node) : plan_->step(node)->children.size();
  }
  /// Returns a child of a node. `position` must be below `child_count(node)`.
  [[nodiscard]] NodeUse child(NodeId node, std::size_t position) const {
    return is_old(node) ? view_->child(node, position) : plan_->step(node)->children[position];
  }
  /// Returns a placement of the view. A plan adds no placement.
  [[nodiscard]] Placement placement(PlacementId id) const { return view_->placement(id); }
  /// Calls `visit(use)` for each child of a node, in order.
  template <std::invocable<NodeUse> Visit>
  void for_each_child(NodeId node, Visit& visit) const {
    if (is_old(node)) {
      breptopo::for_each_child<View, Visit&>(*view_, node, visit);
    } else {
      for (const NodeUse& use : plan_->step(node)->children) visit(use);
    }
  }

 private:
  [[nodiscard]] bool is_old(NodeId node) const { return node < plan_->first_step; }

  const View* view_;
  const RebuildPlan* plan_;
};

/// Applies a plan, and returns the new root, or nothing if nothing is left. The kernel is asked to
/// make the steps that are not collapsed, in order, each once.
template <Rebuilder Kernel>
std::optional<typename Kernel::Shape> rebuild(const RebuildPlan& plan, Kernel& kernel) {
  std::vector<typename Kernel::Shape> made;
  const auto shape_of = [&](const NodeUse& use) {
    if (use.node < plan.first_step) return kernel.place(kernel.keep(use.node), use);
    return kernel.place(made[use.node.index() - plan.first_step.index()], use);
  };
  std::vector<typename Kernel::Shape> children;
  for (const RebuildStep& step : plan.steps) {
    children.clear();
    for (const NodeUse& use : step.children) children.push_back(shape_of(use));
    made.push_back(step.is_collapsed() ? children.front()
                                       : kernel.make(step.kind, step.original, children));
  }
  if (!plan.root.node) return std::nullopt;
  return shape_of(plan.root);
}

/// Returns the relation from the nodes of the view to the nodes of the plan's PlannedView. It tells
/// what the plan keeps, modifies, removes and creates. A kept node is its own image.
template <ContainmentView View>
Relation<NodeId> history_of(const View& view, const RebuildPlan& plan) {
  const PlannedView result(view, plan);
  IdArray<NodeId, std::uint8_t> reached(result.nodes().size());
  if (plan.root.node) reached[plan.root.node] = 1;
  for (std::size_t index = reached.size(); index-- > 0;) {
    if (reached[NodeId(index)] == 0) continue;
    for_each_child(result, NodeId(index), [&](NodeUse use) { reached[use.node] = 1; });
  }
  Relation<NodeId> history;
  history.resize(view.nodes().size(), reached.size());
  for (const NodeId node : result.nodes()) {
    if (reached[node] == 0 || !plan.original(node)) continue;
    const RebuildStep* step = plan.step(node);
    if (step != nullptr && step->is_collapsed()) continue;
    history.link(plan.original(node), node);
    if (step != nullptr) history.mark_modified(node);
  }
  return history;
}

}  // namespace breptopo
