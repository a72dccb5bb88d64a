#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/core/id_array.hpp>

#include <cstddef>
#include <cstdint>

namespace breptopo::detail {

/// The role of a node in an assembly. It is `none` for a node that lies within a part, holds no
/// shape, or is not beneath the root.
enum class PartRole : std::uint8_t { none, part, assembly };

/// Returns the role of each node, by the rules of `real_parts`.
template <ContainmentView View>
IdArray<NodeId, PartRole> part_roles(const View& view) {
  struct Facts {
    bool used = false;  // it is the root, or the child of a used compound
    bool used_twice = false;
    bool holds_shape = false;
    bool holds_instance = false;
  };
  IdArray<NodeId, PartRole> roles(view.nodes().size());
  const NodeId root = view.root().node;
  if (!root) return roles;
  IdArray<NodeId, Facts> facts(roles.size());
  const auto is_compound = [&](NodeId node) { return view.kind(node) == ShapeKind::compound; };

  facts[root].used = true;
  for (std::size_t index = roles.size(); index-- > 0;) {
    if (!facts[NodeId(index)].used || !is_compound(NodeId(index))) continue;
    for_each_child(view, NodeId(index), [&](NodeUse use) {
      facts[use.node].used_twice = facts[use.node].used;
      facts[use.node].used = true;
    });
  }
  for (const NodeId node : view.nodes()) {
    Facts& own = facts[node];
    if (!own.used) continue;
    own.holds_shape = !is_compound(node);
    if (own.holds_shape) continue;
    for_each_child(view, node, [&](NodeUse use) {
      const Facts& child = facts[use.node];
      if (!child.holds_shape) return;
      own.holds_shape = true;
      if (use.placement || child.used_twice || child.holds_instance) own.holds_instance = true;
    });
  }
  const auto assign = [&](NodeId node) {
    if (facts[node].holds_shape)
      roles[node] = facts[node].holds_instance ? PartRole::assembly : PartRole::part;
  };
  assign(root);
  for (std::size_t index = roles.size(); index-- > 0;) {
    if (roles[NodeId(index)] == PartRole::assembly)
      for_each_child(view, NodeId(index), [&](NodeUse use) { assign(use.node); });
  }
  return roles;
}

}  // namespace breptopo::detail
