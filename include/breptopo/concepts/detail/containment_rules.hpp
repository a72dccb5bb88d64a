#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/concepts/detail/broken_rules.hpp>
#include <breptopo/concepts/extraction.hpp>

#include <cstddef>
#include <vector>

namespace breptopo::detail {

/// Checks that a placement is finite and does not shear.
template <ContainmentView View>
void require_sound_placement(const View& view, NodeUse use, BrokenRules& rules) {
  constexpr double max_shear = 1e-5;  // allows for matrices in single precision
  if (!use.placement) return;
  const Placement placement = view.placement(use.placement);
  const Eigen::Matrix3d unit = placement.linear() / placement.linear().col(0).norm();
  rules.require(placement.matrix().allFinite() && unit.allFinite() &&
                    (unit.transpose() * unit).isIdentity(max_shear),
                "a placement must be finite, have a size, and not shear", use.node);
}

/// Checks the numbers, kinds and placements of a node's children.
template <ContainmentView View>
void require_sound_children(const View& view, NodeId node, BrokenRules& rules) {
  const ShapeKind kind = view.kind(node);
  std::vector<NodeUse> children;
  for (std::size_t position = 0; position < view.child_count(node); ++position) {
    const NodeUse use = children.emplace_back(view.child(node, position));
    rules.require(use.node < node, "a child must be numbered below its parent", node);
    if (use.node >= node) continue;
    rules.require(kind == ShapeKind::compound || view.kind(use.node) > kind,
                  "only a compound may hold a shape that is not of a lower kind", node);
    require_sound_placement(view, use, rules);
  }
  std::vector<NodeUse> listed;
  for_each_child(view, node, [&](NodeUse use) { listed.push_back(use); });
  rules.require(listed == children, "for_each_child must give what child gives, in order", node);
}

/// Checks what ExtractionView asks of one node.
template <ExtractionView View>
void require_extractable(const View& view, NodeId node, BrokenRules& rules) {
  const ShapeKind kind = view.kind(node);
  std::size_t bounding = 0;
  for_each_child(view, node, [&](NodeUse use) {
    rules.require(!use.placement || kind == ShapeKind::compound,
                  "only the root and the children of compounds may be placed", node);
    if (is_bounding(use.orientation)) ++bounding;
  });
  if (bounding < 2 || (kind != ShapeKind::face && kind != ShapeKind::solid)) return;
  const Result<std::vector<bool>> holes = view.holes(node);
  rules.require(holes && holes->size() == view.child_count(node),
                "holes(node) must give one answer per child", node);
}

/// Returns whether two uses, each in its own view, have the same kind, orientation and placement.
template <ContainmentView First, ContainmentView Second>
bool are_used_alike(const First& first, NodeUse a, const Second& second, NodeUse b) {
  constexpr double max_relative_error = 1e-9;  // a kernel may round when it composes placements
  const auto placement = [](const auto& view, NodeUse use) {
    return use.placement ? Placement(view.placement(use.placement)) : Placement::Identity();
  };
  return a.node && b.node && first.kind(a.node) == second.kind(b.node) &&
         a.orientation == b.orientation &&
         placement(first, a).isApprox(placement(second, b), max_relative_error);
}

/// Returns whether the root of `made` matches `use` of the view. It compares one level of children.
template <ContainmentView View, ContainmentView Made>
bool is_made_as(const View& view, NodeUse use, const Made& made) {
  const NodeUse root = made.root();
  if (!are_used_alike(view, use, made, root) ||
      made.child_count(root.node) != view.child_count(use.node))
    return false;
  for (std::size_t i = 0; i < view.child_count(use.node); ++i) {
    if (!are_used_alike(view, view.child(use.node, i), made, made.child(root.node, i)))
      return false;
  }
  return true;
}

}  // namespace breptopo::detail
