#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/orientation.hpp>
#include <breptopo/core/vector.hpp>

#include <concepts>
#include <cstddef>

namespace breptopo {

/// The id of a placement that a ContainmentView holds.
using PlacementId = Id<struct PlacementTag>;

/// One use of a node: by a parent, or as the root.
struct NodeUse {
  NodeId node;                                     ///< the node that is used
  Orientation orientation = Orientation::forward;  ///< relative to the parent
  PlacementId placement = {};                      ///< null if the use is not placed
  friend constexpr bool operator==(const NodeUse&, const NodeUse&) = default;
};

/// A kernel's shapes as an acyclic graph, with one node per definition and one arc per use.
///
/// Nodes are numbered from 0, each child below its parents. A compound holds shapes of any kind,
/// and any other shape only those of lower kinds. Orientations and placements are relative to the
/// parent. The root's node is null if there is no shape.
template <class View>
concept ContainmentView = requires(const View& view, NodeId node, std::size_t position,
                                   PlacementId placement) {
  { view.nodes() } -> std::same_as<IdRange<NodeId>>;
  { view.root() } -> std::same_as<NodeUse>;
  { view.kind(node) } -> std::same_as<ShapeKind>;
  { view.child_count(node) } -> std::same_as<std::size_t>;
  { view.child(node, position) } -> std::same_as<NodeUse>;
  // This is called only with ids that are not null.
  { view.placement(placement) } -> std::convertible_to<Placement>;
};

/// Calls `visit(use)` for each child of a node, in order. A view that can list its children faster
/// than it can find them by position may have a member of this name, which is then used.
template <ContainmentView View, std::invocable<NodeUse> Visit>
void for_each_child(const View& view, NodeId node, Visit visit) {
  if constexpr (requires { view.for_each_child(node, visit); }) {
    view.for_each_child(node, visit);
  } else {
    const std::size_t count = view.child_count(node);
    for (std::size_t position = 0; position < count; ++position) visit(view.child(node, position));
  }
}

}  // namespace breptopo
