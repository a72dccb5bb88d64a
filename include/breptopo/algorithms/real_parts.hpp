#pragma once

#include <breptopo/algorithms/detail/part_roles.hpp>
#include <breptopo/core/result.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo {

/// An arc of a containment graph: the one that `view.child(parent, position)` gives.
struct ChildArc {
  NodeId parent;               ///< the node that the arc leaves
  std::uint32_t position = 0;  ///< the place among the parent's children, counted from 0
  friend constexpr auto operator<=>(ChildArc, ChildArc) = default;
};

/// A definition that an assembly is made of. It may be a compound, but has no instancing of
/// compounds or their children inside.
struct RealPart {
  NodeId node;                       ///< the node that defines the part
  std::uint64_t instance_count = 0;  ///< how often it occurs in the placed model
  std::vector<ChildArc> uses = {};   ///< the arcs that lead to it; none if it is the root
};

/// The result of `real_parts`.
struct RealParts {
  std::vector<RealPart> parts;       ///< each part once, in ascending order of node
  std::uint64_t instance_count = 0;  ///< the sum of the parts' instance counts
};

/// Returns the real parts of a shape and how often each occurs. The time grows with the definitions
/// and not with the instances. Fails with `limit_exceeded` beyond 2⁶⁴ - 1 instances.
///
/// It descends through compounds only. A compound is an assembly if any compound's child beneath it
/// is placed or is used twice. Any other shape is a part, unless it is a compound of nothing.
template <ContainmentView View>
Result<RealParts> real_parts(const View& view) {
  const IdArray<NodeId, detail::PartRole> roles = detail::part_roles(view);
  IdArray<NodeId, std::uint64_t> counts(roles.size());
  if (view.root().node) counts[view.root().node] = 1;
  bool overflow = false;
  const auto add = [&](std::uint64_t& sum, std::uint64_t more) {
    sum += more;
    overflow = overflow || sum < more;
  };
  for (std::size_t index = roles.size(); index-- > 0;) {
    const NodeId node(index);
    if (roles[node] != detail::PartRole::assembly) continue;
    for_each_child(view, node, [&](NodeUse use) {
      if (roles[use.node] != detail::PartRole::none) add(counts[use.node], counts[node]);
    });
  }
  RealParts found;
  IdArray<NodeId, std::uint32_t> places(roles.size());
  for (const NodeId node : view.nodes()) {
    if (roles[node] == detail::PartRole::part) {
      places[node] = static_cast<std::uint32_t>(found.parts.size());
      found.parts.push_back({node, counts[node]});
      add(found.instance_count, counts[node]);
    } else if (roles[node] == detail::PartRole::assembly) {
      ChildArc arc{node};
      for_each_child(view, node, [&](NodeUse use) {
        if (roles[use.node] == detail::PartRole::part)
          found.parts[places[use.node]].uses.push_back(arc);
        ++arc.position;
      });
    }
  }
  if (overflow) return Error{ErrorCode::limit_exceeded, "there are more than 2^64 - 1 instances"};
  return found;
}

/// Returns the placed arcs beneath the root whose parent is not a compound, in ascending order.
/// They put one face or edge in several places, which exchange files and most algorithms cannot
/// handle.
template <ContainmentView View>
std::vector<ChildArc> low_level_instancing(const View& view) {
  IdArray<NodeId, bool> reached(view.nodes().size());
  if (view.root().node) reached[view.root().node] = true;
  std::vector<ChildArc> arcs;
  for (std::size_t index = reached.size(); index-- > 0;) {
    ChildArc arc{NodeId(index)};
    if (!reached[arc.parent]) continue;
    const bool low = view.kind(arc.parent) != ShapeKind::compound;
    for_each_child(view, arc.parent, [&](NodeUse use) {
      reached[use.node] = true;
      if (low && use.placement) arcs.push_back(arc);
      ++arc.position;
    });
  }
  std::ranges::sort(arcs);
  return arcs;
}

}  // namespace breptopo
