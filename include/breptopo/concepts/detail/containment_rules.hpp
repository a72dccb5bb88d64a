#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/concepts/detail/breaches.hpp>

#include <cstddef>
#include <vector>

namespace breptopo::detail {

template <ContainmentView View>
void require_sound_placement(const View& view, NodeUse use, Breaches& rules) {
  if (!use.placement) return;
  const Eigen::AffineCompact3d placement = view.placement(use.placement);
  const Eigen::Matrix3d unit = placement.linear() / placement.linear().col(0).norm();
  rules.require(placement.matrix().allFinite() && unit.allFinite() &&
                    (unit.transpose() * unit).isIdentity(1e-5),
                "a placement must be finite, have a size, and not shear", use.node);
}

template <ContainmentView View>
void require_sound_children(const View& view, NodeId node, Breaches& rules) {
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

}  // namespace breptopo::detail
