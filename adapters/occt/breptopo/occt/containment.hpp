#pragma once

#include <breptopo/occt/detail/views/shape_graph.hpp>

namespace breptopo::occt {

/// A `TopoDS_Shape` as a ContainmentView: one node per `TopoDS_TShape`, and on each arc the
/// orientation and location that are stored there. It is indexed once, in time that grows with the
/// definitions, and holds handles to them.
///
/// Beside the concept it has `shape(node)`, which is forward and has no location; `node(shape)`,
/// which ignores both; and `location(placement)`.
class ShapeContainment : public detail::ShapeGraph {
 public:
  explicit ShapeContainment(const TopoDS_Shape& shape);
};

static_assert(ContainmentView<ShapeContainment>);

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/containment.ipp>
#endif
