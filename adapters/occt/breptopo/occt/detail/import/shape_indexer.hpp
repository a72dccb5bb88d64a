#pragma once

#include <breptopo/model/basic_builder.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/import/wire_order.hpp>

#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>

#include <utility>
#include <vector>

namespace breptopo::occt::detail {

using breptopo::detail::Regions;

/// Walks shapes once and gives their topology to a builder; `Source` makes the geometry.
///
/// Identity includes the location, so placed copies of one face become faces of their own. Ids
/// follow the order of `TopExp::MapShapes`. An entity takes the orientation of its first use.
template <class Source>
class ShapeIndexer {
 public:
  using Geometry = typename Source::Geometry;

  ShapeIndexer(Source& source, BodyShapes& shapes) : source_(source), shapes_(shapes) {}

  /// Adds a shape as a root of the body. It must not be a compound.
  void add_root(const TopoDS_Shape& shape) { builder_.add_root(use(shape)); }

  Result<BasicBody<Geometry>> build(Regions regions = Regions::located) && {
    return std::move(builder_).build_unchecked(regions);
  }

 private:
  /// Returns the use of a shape, and adds its entity if it is new. Recursion goes down the kinds,
  /// so it is at most seven deep.
  Member use(const TopoDS_Shape& shape) {
    const Orientation way = from_occt(shape.Orientation());
    if (shape.ShapeType() == TopAbs_VERTEX) return {vertex(shape), way};
    if (shape.ShapeType() == TopAbs_EDGE) return {edge(shape), way};
    Entity entity = shapes_.entity(shape);
    if (!entity || entity.kind() == EntityKind::loop) {
      const TopoDS_Shape first = is_bounding(way) ? shape : shape.Oriented(TopAbs_FORWARD);
      entity =
          shape.ShapeType() == TopAbs_FACE ? Entity(face(TopoDS::Face(first))) : container(first);
    }
    return {entity, compose(from_occt(shapes_.shape(entity).Orientation()), way)};
  }

  ContainerId container(const TopoDS_Shape& shape) {
    std::vector<Member> members;
    for (TopoDS_Iterator child(shape); child.More(); child.Next())
      members.push_back(use(child.Value()));
    const ContainerId made = builder_.add_container(from_occt(shape.ShapeType()), members);
    shapes_.add(made, shape);
    return made;
  }

  FaceId face(const TopoDS_Face& shape) {
    const FaceId made =
        builder_.add_face(source_.surface(shape), shape.Orientation() == TopAbs_REVERSED);
    builder_.set_tolerance(made, BRep_Tool::Tolerance(shape));
    shapes_.add(made, shape);
    for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
      if (child.Value().ShapeType() == TopAbs_VERTEX) {
        builder_.add_vertex_loop(vertex(child.Value()), from_occt(child.Value().Orientation()));
      } else {
        loop(child.Value(), shape);
      }
    }
    return made;
  }

  void loop(const TopoDS_Shape& wire, const TopoDS_Face& owner) {
    edges_.clear();
    for (TopoDS_Iterator child(wire); child.More(); child.Next()) {
      const EdgeUse use{edge(child.Value()), from_occt(child.Value().Orientation())};
      WireEdge& added = edges_.emplace_back();
      added = {use, builder_.draft().start(use.edge), builder_.draft().end(use.edge),
               TopoDS::Edge(child.Value())};
      if (use.orientation == Orientation::reversed) std::swap(added.tail, added.head);
    }
    order_.sort(edges_, owner);
    uses_.clear();
    for (const WireEdge& edge : edges_) uses_.push_back(edge.use);
    const LoopId made = builder_.add_loop(uses_);
    shapes_.add(made, wire);
    const IdRange<FinId> fins = builder_.draft().fins(made);
    for (std::size_t i = 0; i < edges_.size(); ++i) {
      if (auto trace = source_.trace(edges_[i].shape, owner))
        builder_.set_trace(fins[i], *std::move(trace));
    }
  }

  EdgeId edge(const TopoDS_Shape& used) {
    if (const Entity known = shapes_.entity(used)) return known.as<EdgeId>();
    const TopoDS_Edge shape = TopoDS::Edge(used.Oriented(TopAbs_FORWARD));
    VertexId start;
    VertexId end;
    marks_.clear();
    for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
      const VertexId id = vertex(child.Value());
      const Orientation way = from_occt(child.Value().Orientation());
      VertexId& slot = way == Orientation::forward ? start : end;
      if (is_bounding(way) && !slot) {
        slot = id;
      } else {
        marks_.push_back({id, parameter_on(TopoDS::Vertex(child.Value()), shape), way});
      }
    }
    auto [curve, interval] = source_.curve(shape);
    const EdgeId made = BRep_Tool::Degenerated(shape)
                            ? builder_.add_degenerate_edge(start, end, interval)
                            : builder_.add_edge(start, end, std::move(curve), interval);
    for (const Mark& mark : marks_) builder_.add_mark(made, mark);
    builder_.set_tolerance(made, BRep_Tool::Tolerance(shape));
    shapes_.add(made, shape);
    return made;
  }

  /// Returns the parameter of an inner vertex on its edge. It is 0 if the file does not give it,
  /// and `check` then reports the gap.
  static double parameter_on(const TopoDS_Vertex& vertex, const TopoDS_Edge& edge) {
    try {
      return BRep_Tool::Parameter(vertex, edge);
    } catch (const Standard_NoSuchObject&) {
      return 0;
    }
  }

  VertexId vertex(const TopoDS_Shape& used) {
    if (const Entity known = shapes_.entity(used)) return known.as<VertexId>();
    const TopoDS_Vertex shape = TopoDS::Vertex(used.Oriented(TopAbs_FORWARD));
    const VertexId made = builder_.add_vertex(source_.point(shape));
    builder_.set_tolerance(made, BRep_Tool::Tolerance(shape));
    shapes_.add(made, shape);
    return made;
  }

  Source& source_;
  BodyShapes& shapes_;
  BasicBuilder<Geometry> builder_;
  WireOrder order_;
  std::vector<WireEdge> edges_;
  std::vector<EdgeUse> uses_;
  std::vector<Mark> marks_;
};

}  // namespace breptopo::occt::detail
