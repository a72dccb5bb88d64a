#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/core/id_lists.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/views/shape_table.hpp>
#include <breptopo/occt/geometry.hpp>

#include <TopoDS_Iterator.hxx>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo::occt::detail {

/// What makes two sub-shapes one node.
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
  [[nodiscard]] Placement placement(PlacementId id) const {
    return to_placement(locations_[id].Transformation());
  }

  /// The identity for a null id.
  [[nodiscard]] TopLoc_Location location(PlacementId id) const {
    return id ? locations_[id] : TopLoc_Location();
  }
  /// Forward.
  [[nodiscard]] const TopoDS_Shape& shape(NodeId node) const { return shapes_[node]; }
  /// Null if the shape is no part of the whole.
  [[nodiscard]] NodeId node(const TopoDS_Shape& shape) const {
    const bool as_it_is = identity_ != Identity::definition || shape.Location().IsIdentity();
    return as_it_is ? shapes_.find(shape) : shapes_.find(shape.Located({}));
  }

 protected:
  /// A compound, or a child of one, for which `opens(shape)` is false gets a node with no children.
  template <class Opens>
  ShapeGraph(const TopoDS_Shape& root, Identity identity, Opens opens) : identity_(identity) {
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
      if (!in_compound || opens(shape)) {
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

 private:
  struct Step {
    TopoDS_Shape shape;
    TopoDS_Iterator next;
    ShapeKind kind = ShapeKind::compound;
    std::size_t first_use = 0;
    bool placed = false;  // its location goes on the arc
  };

  NodeId add(const Step& step, std::span<const NodeUse> children) {
    TopoDS_Shape shape = step.shape.Oriented(TopAbs_FORWARD);
    if (step.placed) shape.Location({});
    kinds_.push_back(step.kind);
    children_.add_list(children);
    return shapes_.add(std::move(shape));
  }

  NodeUse use(NodeId node, const TopoDS_Shape& shape, bool placed) {
    return {node, from_occt(shape.Orientation()),
            placed ? locations_.push_back(shape.Location()) : PlacementId()};
  }

  Identity identity_;
  ShapeTable shapes_;
  IdArray<NodeId, ShapeKind> kinds_;
  IdLists<NodeId, NodeUse> children_;
  IdArray<PlacementId, TopLoc_Location> locations_;
  NodeUse root_;
};

}  // namespace breptopo::occt::detail
