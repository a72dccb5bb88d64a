#pragma once

#include <breptopo/occt/detail/views/shape_graph.hpp>

namespace breptopo::occt {

/// Presents a `TopoDS_Shape` as a ContainmentView. It has one node per `TopoDS_TShape`, and each
/// arc has the orientation and location that are stored there. It holds handles to the shapes.
///
/// It inherits these public members:
/// - `nodes()` returns the ids of all nodes, children before their parents.
/// - `root()` returns the use of the whole shape.
/// - `kind(node)` returns the ShapeKind of a node.
/// - `child_count(node)` and `child(node, position)` give the uses of its children, in order.
/// - `placement(id)` returns the Placement on an arc. The id must not be null.
/// - `location(id)` returns the same as a `TopLoc_Location`, and the identity for a null id.
/// - `shape(node)` returns the shape of a node, forward and with no location.
/// - `node(shape)` returns the node of a shape, whatever its orientation and location. It is null
///   if the shape is no part of the whole.
class ShapeContainment : public detail::ShapeGraph {
 public:
  /// Indexes a shape, in time that grows with its definitions and not with their instances. A null
  /// shape gives no nodes.
  explicit ShapeContainment(const TopoDS_Shape& shape);
};

static_assert(ContainmentView<ShapeContainment>);

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/containment.ipp>
#endif
