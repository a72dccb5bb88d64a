#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/core/id_lists.hpp>
#include <breptopo/occt/detail/views/shape_table.hpp>

#include <cstddef>
#include <cstdint>
#include <span>

namespace breptopo::occt::detail {

/// The rule by which two sub-shapes are one node.
enum class Identity : std::uint8_t {
  definition,  ///< the same TShape; locations go on the arcs
  placed,      ///< the same TShape in the same place; no arc is placed
  part,        ///< as `definition` for the children of compounds, and as `placed` below them
};

/// The index behind the containment views of a shape.
class ShapeGraph {
 public:
  [[nodiscard]] IdRange<NodeId> nodes() const { return shapes_.nodes(); }
  [[nodiscard]] NodeUse root() const { return root_; }
  [[nodiscard]] ShapeKind kind(NodeId node) const { return kinds_[node]; }
  [[nodiscard]] std::size_t child_count(NodeId node) const { return children_[node].size(); }
  [[nodiscard]] NodeUse child(NodeId node, std::size_t position) const {
    return children_[node][position];
  }
  [[nodiscard]] Placement placement(PlacementId id) const;

  /// Returns the location on an arc, and the identity for a null id.
  [[nodiscard]] TopLoc_Location location(PlacementId id) const {
    return id ? locations_[id] : TopLoc_Location();
  }
  /// Returns the shape of a node, oriented forward.
  [[nodiscard]] const TopoDS_Shape& shape(NodeId node) const { return shapes_[node]; }
  /// Returns the node of a shape, or null if the shape is no part of the whole.
  [[nodiscard]] NodeId node(const TopoDS_Shape& shape) const {
    const bool as_it_is = identity_ != Identity::definition || shape.Location().IsIdentity();
    return as_it_is ? shapes_.find(shape) : shapes_.find(shape.Located({}));
  }

 protected:
  /// Indexes a shape. A compound, or a child of one, that is not in `opened` gets a node with no
  /// children. A null `opened` stands for all shapes.
  ShapeGraph(const TopoDS_Shape& root, Identity identity, const ShapeTable* opened);

 private:
  struct Step;

  NodeId add(const Step& step, std::span<const NodeUse> children);

  NodeUse use(NodeId node, const TopoDS_Shape& shape, bool placed);

  Identity identity_;
  ShapeTable shapes_;
  IdArray<NodeId, ShapeKind> kinds_;
  IdLists<NodeId, NodeUse> children_;
  IdArray<PlacementId, TopLoc_Location> locations_;
  NodeUse root_;
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/shape_graph.ipp>
#endif
