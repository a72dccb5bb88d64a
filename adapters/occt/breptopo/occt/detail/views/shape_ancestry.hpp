#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/containment.hpp>

#include <span>
#include <unordered_map>

namespace breptopo::occt::detail {

/// Finds the placed shapes that hold a placed sub-shape, without listing the instances of the
/// whole.
class ShapeAncestry {
 public:
  explicit ShapeAncestry(const TopoDS_Shape& whole);

  /// Adds a shape and all its ancestors to `found`. Some of these may be located where the whole
  /// has no instance.
  Result<void> climb(const TopoDS_Shape& shape, ShapeTable& found) const;

  /// Returns the targets, their ancestors, and the shapes that share something with a body that
  /// holds a target.
  [[nodiscard]] Result<ShapeTable> concerned_with(std::span<const TopoDS_Shape> targets) const;

 private:
  [[nodiscard]] bool is_compound(NodeId node) const {
    return graph_.kind(node) == ShapeKind::compound;
  }

  /// Records `user` as the latest node that uses each factor of a placement.
  void note_user(PlacementId placement, NodeId user);

  /// Returns whether a node may have an instance at a location. A location is a product of factors,
  /// and each must come from an arc above the node.
  [[nodiscard]] bool may_stand(NodeId node, const TopLoc_Location& place) const;

  ShapeContainment graph_;
  std::unordered_map<const TopLoc_Datum3D*, NodeId> last_users_;
  IdLists<NodeId, NodeUse> parents_;
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/shape_ancestry.ipp>
#endif
