#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/containment.hpp>

#include <TopLoc_Datum3D.hxx>

#include <span>
#include <unordered_map>

namespace breptopo::occt::detail {

/// Finds the placed shapes that hold a placed sub-shape, without listing the instances of the
/// whole.
class ShapeAncestry {
 public:
  explicit ShapeAncestry(const TopoDS_Shape& whole);

  /// Adds a shape and all that holds it. Some of these may stand where the whole has no instance.
  Result<void> climb(const TopoDS_Shape& shape, ShapeTable& found) const;

  /// The targets, what holds them, and the shapes that share something with a body that holds one.
  [[nodiscard]] Result<ShapeTable> concerned_with(std::span<const TopoDS_Shape> targets) const;

 private:
  [[nodiscard]] bool is_compound(NodeId node) const {
    return graph_.kind(node) == ShapeKind::compound;
  }

  void note_user(PlacementId placement, NodeId user);

  /// A location is a product of factors, and each must come from an arc above the node.
  [[nodiscard]] bool may_stand(NodeId node, const TopLoc_Location& place) const;

  ShapeContainment graph_;
  std::unordered_map<const TopLoc_Datum3D*, NodeId> last_users_;
  IdLists<NodeId, NodeUse> parents_;
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/shape_ancestry.ipp>
#endif
