#pragma once

#include <breptopo/concepts/rebuild.hpp>
#include <breptopo/detail/topology/holes.hpp>
#include <breptopo/model/extraction_view.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/views/shape_graph.hpp>
#include <breptopo/occt/import.hpp>

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>

#include <span>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Presents a shape as an ExtractionView.
class ShapeExtractionView : public ShapeGraph {
 public:
  /// Indexes a shape. Among compounds and their children it opens only `concerned`, or all if that
  /// is null.
  ShapeExtractionView(const TopoDS_Shape& whole, Identity identity, const ShapeTable* concerned)
      : ShapeGraph(whole, identity, concerned) {}

  [[nodiscard]] bool is_degenerate(NodeId edge) const {
    return kind(edge) == ShapeKind::edge && BRep_Tool::Degenerated(TopoDS::Edge(shape(edge)));
  }
  /// Returns which children of a face are holes, or which children of a solid are cavities. It
  /// imports the shape, which keeps the order of the children.
  [[nodiscard]] Result<std::vector<bool>> holes(NodeId owner) const {
    const Result<ImportedBody> imported = import_body(shape(owner));
    if (!imported) return imported.error();
    const Body& body = imported->body;
    if (kind(owner) == ShapeKind::face) return breptopo::detail::holes_of(body, FaceId(0));
    // Apart from its use, a mirrored or reversed solid is inside out, so its regions mislead.
    return breptopo::detail::cavities_by_volume(body, body.containers().back());
  }
};

static_assert(ExtractionView<ShapeExtractionView>);

/// Makes new shapes round the old ones, and remembers them.
class ShapeRebuilder {
 public:
  using Shape = TopoDS_Shape;

  explicit ShapeRebuilder(const ShapeGraph& view) : view_(view) {}

  ShapeTable made;

  [[nodiscard]] Shape keep(NodeId node) const { return view_.shape(node); }

  Shape make(ShapeKind kind, NodeId original, std::span<const Shape> children) {
    const BRep_Builder builder;
    Shape shape;
    if (original) {
      shape = view_.shape(original).EmptyCopied();
    } else {
      TopoDS_Compound compound;
      builder.MakeCompound(compound);
      shape = compound;
    }
    const TopLoc_Location location = shape.Location();
    const TopLoc_Location back = location.Inverted();
    shape.Location({});
    for (const Shape& child : children) builder.Add(shape, child.Moved(back, false));
    if (kind == ShapeKind::face) {
      const bool natural = BRep_Tool::NaturalRestriction(TopoDS::Face(view_.shape(original)));
      builder.NaturalRestriction(TopoDS::Face(shape), natural || children.empty());
    } else if (kind >= ShapeKind::shell) {
      shape.Closed(BRep_Tool::IsClosed(shape));
    }
    shape.Location(location, false);
    made.add(shape);
    return shape;
  }

  [[nodiscard]] Shape place(const Shape& shape, const NodeUse& use) const {
    Shape placed =
        shape.Oriented(to_occt(compose(use.orientation, from_occt(shape.Orientation()))));
    if (use.placement) placed.Move(view_.location(use.placement), false);
    return placed;
  }

 private:
  const ShapeGraph& view_;
};

static_assert(Rebuilder<ShapeRebuilder>);

/// Returns the shapes of nodes of a view of placed shapes, in the frame of each part that holds
/// them.
inline std::vector<TopoDS_Shape> in_their_parts(const ShapeGraph& view,
                                                std::span<const NodeId> nodes) {
  IdArray<NodeId, bool> named(view.nodes().size());
  for (const NodeId node : nodes) named[node] = true;
  std::vector<TopoDS_Shape> shapes;
  IdArray<NodeId, NodeId> latest_part(view.nodes().size());
  const auto search = [&](NodeUse part) {
    const TopLoc_Location back = view.shape(part.node).Location().Inverted();
    std::vector<NodeId> pending{part.node};
    while (!pending.empty()) {
      const NodeId node = pending.back();
      pending.pop_back();
      if (std::exchange(latest_part[node], part.node) == part.node) continue;
      if (named[node]) shapes.push_back(view.shape(node).Moved(back, false));
      if (view.kind(node) == ShapeKind::compound) continue;
      for_each_child(view, node, [&](NodeUse use) { pending.push_back(use.node); });
    }
  };
  search(view.root());
  for (const NodeId node : view.nodes()) {
    if (view.kind(node) == ShapeKind::compound) for_each_child(view, node, search);
  }
  return shapes;
}

}  // namespace breptopo::occt::detail
