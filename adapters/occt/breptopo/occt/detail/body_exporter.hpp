#pragma once

#include <breptopo/geometry/validate.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/geometry.hpp>

#include <BRep_Builder.hxx>
#include <GeomLib.hxx>
#include <TopoDS.hxx>
#include <TopoDS_CompSolid.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

#include <algorithm>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace breptopo::occt::detail {

/// Makes one shape per entity of a body that is already in the form which Open CASCADE needs.
class BodyExporter {
 public:
  BodyExporter(const Body& body, BodyShapes& shapes) : body_(body), shapes_(shapes) {}

  /// Returns the shapes of the body's roots.
  std::vector<TopoDS_Shape> run() {
    for (const FaceId face : body_.faces())
      surfaces_.push_back(convert(body_.surface(face), known_surfaces_));
    for (const VertexId vertex : body_.vertices()) add_vertex(vertex);
    for (const EdgeId edge : body_.edges()) add_edge(edge);
    for (const FaceId face : body_.faces()) add_face(face);
    for (const ContainerId container : body_.containers()) add_container(container);
    std::vector<TopoDS_Shape> roots;
    for (const Member& root : body_.roots()) roots.push_back(shape_of(root));
    return roots;
  }

 private:
  template <class Native, class Foreign>
  static Handle(Foreign)
      convert(const Native& native, std::unordered_map<const void*, Handle(Foreign)>& known) {
    if (!native) return {};
    if (!native.is_shared()) return to_geom(native);
    Handle(Foreign)& foreign = known[native.identity()];
    if (foreign.IsNull()) foreign = to_geom(native);
    return foreign;
  }

  [[nodiscard]] TopoDS_Shape shape_of(const Member& member) const {
    const TopoDS_Shape& shape = shapes_.shape(member.entity);
    return shape.Oriented(to_occt(compose(from_occt(shape.Orientation()), member.orientation)));
  }

  void add_vertex(VertexId vertex) {
    TopoDS_Vertex shape;
    builder_.MakeVertex(shape, to_point(body_.point(vertex)), body_.tolerance(vertex));
    shapes_.add(vertex, shape);
  }

  void add_edge(EdgeId edge) {
    TopoDS_Edge shape;
    builder_.MakeEdge(shape);
    const double tolerance = body_.tolerance(edge);
    builder_.UpdateEdge(shape, tolerance);
    if (const Handle(Geom_Curve) curve = convert(body_.curve(edge), known_curves_)) {
      builder_.UpdateEdge(shape, curve, tolerance);
    }
    if (const auto* path = body_.curve(edge).get_if<CurveOnSurface>()) {
      builder_.UpdateEdge(shape, to_geom2d(path->uv), convert(path->surface, known_surfaces_), {},
                          tolerance);
    }
    add_traces(edge, shape);
    builder_.Range(shape, body_.interval(edge).low, body_.interval(edge).high);
    if (body_.is_degenerate(edge)) builder_.Degenerated(shape, true);

    if (body_.start(edge)) builder_.Add(shape, shape_of({body_.start(edge), Orientation::forward}));
    if (body_.end(edge)) builder_.Add(shape, shape_of({body_.end(edge), Orientation::reversed}));
    for (const Mark& mark : body_.marks(edge)) {
      const TopoDS_Shape vertex = shape_of({mark.vertex, mark.orientation});
      builder_.Add(shape, vertex);
      if (!is_bounding(mark.orientation)) {
        builder_.UpdateVertex(TopoDS::Vertex(vertex), mark.parameter, shape,
                              body_.tolerance(mark.vertex));
      }
    }
    shape.Closed(body_.start(edge) == body_.end(edge));
    shapes_.add(edge, shape);
  }

  /// Open CASCADE keeps paths per surface, not per face: one, or one for each way along the edge.
  void add_traces(EdgeId edge, const TopoDS_Edge& shape) {
    traced_.clear();
    for (const FinId fin : body_.fins(edge)) {
      if (body_.trace(fin).uv && surface_of(fin)) traced_.push_back(fin);
    }
    while (!traced_.empty()) {
      const FinId fin = traced_.front();
      const auto on_this_surface = [&](FinId other) {
        return surface_of(other) == surface_of(fin);
      };
      const auto twin = std::ranges::find_if(traced_, [&](FinId other) {
        return on_this_surface(other) && runs_back(other) != runs_back(fin) &&
               (body_.face(other) == body_.face(fin) ||
                !identical(body_.trace(other).uv, body_.trace(fin).uv));
      });
      if (twin == traced_.end()) {
        builder_.UpdateEdge(shape, path_of(fin), surface_of(fin), {}, body_.tolerance(edge));
      } else {
        builder_.UpdateEdge(shape, path_of(runs_back(fin) ? *twin : fin),
                            path_of(runs_back(fin) ? fin : *twin), surface_of(fin), {},
                            body_.tolerance(edge));
      }
      std::erase_if(traced_, on_this_surface);
    }
  }

  [[nodiscard]] const Handle(Geom_Surface) & surface_of(FinId fin) const {
    return surfaces_[body_.face(fin)];
  }
  /// As seen from the front of the surface itself.
  [[nodiscard]] bool runs_back(FinId fin) const {
    return (body_.orientation(fin) == Orientation::reversed) != body_.is_reversed(body_.face(fin));
  }

  [[nodiscard]] Handle(Geom2d_Curve) path_of(FinId fin) const {
    const Trace& trace = body_.trace(fin);
    const Interval wanted = body_.interval(body_.edge(fin));
    Handle(Geom2d_Curve) path = to_geom2d(trace.uv);
    if (path.IsNull() || trace.interval == wanted) return path;
    Handle(Geom2d_Curve) stretched;
    GeomLib::SameRange(Precision::PConfusion(), path, trace.interval.low, trace.interval.high,
                       wanted.low, wanted.high, stretched);
    return stretched;
  }

  void add_face(FaceId face) {
    TopoDS_Face shape;
    builder_.MakeFace(shape, surfaces_[face], body_.tolerance(face));
    builder_.NaturalRestriction(shape, body_.fins(face).empty());
    if (body_.is_reversed(face)) shape.Reverse();  // `Add` then reverses the wires too
    for (const LoopId loop : body_.loops(face)) {
      if (const VertexId vertex = body_.vertex(loop)) {
        builder_.Add(shape, shape_of({vertex, body_.orientation(loop)}));
        continue;
      }
      TopoDS_Wire wire;
      builder_.MakeWire(wire);
      bool closed =
          !body_.fins(loop).empty() && is_bounding(body_.orientation(body_.fins(loop).front()));
      for (const FinId fin : body_.fins(loop)) {
        builder_.Add(wire, shape_of({body_.edge(fin), body_.orientation(fin)}));
        closed = closed && (!is_bounding(body_.orientation(fin)) ||
                            body_.end(fin) == body_.start(body_.next(fin)));
      }
      wire.Closed(closed);
      builder_.Add(shape, wire);
      shapes_.add(loop, wire);
    }
    shapes_.add(face, shape);
  }

  void add_container(ContainerId container) {
    TopoDS_Shape shape;
    switch (body_.kind(container)) {
      case ShapeKind::compsolid:
        builder_.MakeCompSolid(TopoDS::CompSolid(shape));
        break;
      case ShapeKind::solid:
        builder_.MakeSolid(TopoDS::Solid(shape));
        break;
      case ShapeKind::shell:
        builder_.MakeShell(TopoDS::Shell(shape));
        break;
      default:
        builder_.MakeWire(TopoDS::Wire(shape));
    }
    for (const Member& member : body_.members(container)) builder_.Add(shape, shape_of(member));
    if (body_.kind(container) >= ShapeKind::shell) shape.Closed(is_closed(container));
    shapes_.add(container, shape);
  }

  /// Whether a shell uses each edge, or a wire each vertex, an even number of times.
  bool is_closed(ContainerId container) {
    odd_.resize(std::max(body_.edges().size(), body_.vertices().size()));
    const auto for_each_joint = [&](auto visit) {
      for (const Member& member : body_.members(container)) {
        if (!is_bounding(member.orientation)) continue;
        if (const auto edge = member.entity.as<EdgeId>();
            edge && body_.start(edge) && body_.end(edge)) {
          visit(body_.start(edge).index());
          visit(body_.end(edge).index());
        }
        const auto face = member.entity.as<FaceId>();
        for (const FinId fin : face ? body_.fins(face) : IdRange<FinId>()) {
          if (is_bounding(body_.orientation(fin)) && !body_.is_degenerate(body_.edge(fin)))
            visit(body_.edge(fin).index());
        }
      }
    };
    bool any = false;
    bool closed = true;
    for_each_joint([&](std::uint32_t joint) {
      odd_[joint] ^= 1U;
      any = true;
    });
    for_each_joint(
        [&](std::uint32_t joint) { closed = std::exchange(odd_[joint], 0) == 0 && closed; });
    return any && closed;
  }

  const Body& body_;
  BodyShapes& shapes_;
  BRep_Builder builder_;
  IdArray<FaceId, Handle(Geom_Surface)> surfaces_;
  std::unordered_map<const void*, Handle(Geom_Surface)> known_surfaces_;
  std::unordered_map<const void*, Handle(Geom_Curve)> known_curves_;
  std::vector<FinId> traced_;
  std::vector<std::uint8_t> odd_;
};

}  // namespace breptopo::occt::detail
