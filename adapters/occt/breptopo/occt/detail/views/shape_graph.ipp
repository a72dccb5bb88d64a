#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/views/shape_graph.hpp>
#include <breptopo/occt/geometry.hpp>

#include <TopoDS_Iterator.hxx>

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// A shape on the path from the root, whose children are being indexed.
struct ShapeGraph::Step {
  TopoDS_Shape shape;
  TopoDS_Iterator next;
  ShapeKind kind = ShapeKind::compound;
  std::size_t first_use = 0;
  bool placed = false;  // its location goes on the arc
};

BREPTOPO_INLINE ShapeGraph::ShapeGraph(const TopoDS_Shape& root, Identity identity,
                                       const ShapeTable* opened)
    : identity_(identity) {
  if (root.IsNull()) return;
  std::vector<Step> path;
  std::vector<NodeUse> uses;  // the children found so far of each shape on the path
  const auto enter = [&](const TopoDS_Shape& shape) {
    const bool in_compound = path.empty() || path.back().kind == ShapeKind::compound;
    const bool on_arc =
        identity == Identity::definition || (identity == Identity::part && in_compound);
    const bool placed = on_arc && !shape.Location().IsIdentity();
    if (const NodeId known = placed ? shapes_.find(shape.Located({})) : shapes_.find(shape)) {
      uses.push_back(use(known, shape, placed));
      return;
    }
    Step& step = path.emplace_back();
    step.shape = shape;
    step.kind = from_occt(shape.ShapeType());
    step.first_use = uses.size();
    step.placed = placed;
    if (!in_compound || opened == nullptr || opened->find(shape)) {
      step.next.Initialize(shape, false, !on_arc);
    }
  };
  enter(root);
  while (!path.empty()) {
    Step& step = path.back();
    if (step.next.More()) {
      const TopoDS_Shape child = step.next.Value();
      step.next.Next();
      enter(child);
      continue;
    }
    const NodeId added = add(step, std::span(uses).subspan(step.first_use));
    uses.resize(step.first_use);
    uses.push_back(use(added, step.shape, step.placed));
    path.pop_back();
  }
  root_ = uses.front();
}

BREPTOPO_INLINE Placement ShapeGraph::placement(PlacementId id) const {
  return to_placement(locations_[id].Transformation());
}

BREPTOPO_INLINE NodeId ShapeGraph::add(const Step& step, std::span<const NodeUse> children) {
  TopoDS_Shape shape = step.shape.Oriented(TopAbs_FORWARD);
  if (step.placed) shape.Location({});
  kinds_.push_back(step.kind);
  children_.add_list(children);
  return shapes_.add(std::move(shape));
}

BREPTOPO_INLINE NodeUse ShapeGraph::use(NodeId node, const TopoDS_Shape& shape, bool placed) {
  return {node, from_occt(shape.Orientation()),
          placed ? locations_.push_back(shape.Location()) : PlacementId()};
}

}  // namespace breptopo::occt::detail
