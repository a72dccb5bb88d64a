#pragma once

#include <breptopo/geometry/identical.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/export/geometry_export.hpp>
#include <breptopo/occt/detail/export/spline_origin.hpp>
#include <breptopo/occt/detail/seams/export_plan.hpp>
#include <breptopo/occt/geometry.hpp>

#include <BRep_Builder.hxx>
#include <GeomLib.hxx>
#include <Precision.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Vertex.hxx>

#include <algorithm>
#include <cstddef>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Converts a curve or surface. One that entities share is converted once, and kept in `known`.
template <class Native, class Foreign>
Handle(Foreign)
    export_shared(const Native& native, std::unordered_map<const void*, Handle(Foreign)>& known) {
  if (!native) return {};
  if (!native.is_shared()) return to_geom(native);
  Handle(Foreign)& foreign = known[native.identity()];
  if (foreign.IsNull()) foreign = to_geom(native);
  return foreign;
}

/// Makes the shapes of a body's vertices and edges, and of those that its export plan adds.
class EdgeExporter {
 public:
  /// `surfaces` must be filled before `run`.
  EdgeExporter(const seams::ExportPlan& plan, const IdArray<FaceId, Handle(Geom_Surface)>& surfaces,
               BodyShapes& shapes)
      : plan_(plan),
        wireframe_(plan.wireframe()),
        body_(wireframe_.body()),
        surfaces_(surfaces),
        shapes_(shapes) {}

  void run() {
    for (const VertexId vertex : wireframe_.vertices()) add_vertex(vertex);
    for (const EdgeId edge : wireframe_.edges()) add_edge(edge);
  }

  [[nodiscard]] TopoDS_Shape shape_of(VertexId vertex, Orientation way) const {
    const TopoDS_Shape& shape = body_.vertices().contains(vertex)
                                    ? shapes_.shape(vertex)
                                    : new_vertices_[vertex.index() - body_.vertices().size()];
    return shape.Oriented(to_occt(way));
  }
  [[nodiscard]] const TopoDS_Edge& shape_of(const seams::PieceUse& use) const {
    return TopoDS::Edge(body_.edges().contains(use.edge)
                            ? shapes_.pieces(use.edge)[use.piece]
                            : new_edges_[use.edge.index() - body_.edges().size()][use.piece]);
  }

 private:
  void add_vertex(VertexId vertex) {
    TopoDS_Vertex shape;
    builder_.MakeVertex(shape, to_point(wireframe_.point(vertex)), wireframe_.tolerance(vertex));
    if (body_.vertices().contains(vertex)) return shapes_.add(vertex, shape);
    new_vertices_.push_back(shape);
  }

  void add_edge(EdgeId edge) {
    const seams::SplitEdge* split_edge = wireframe_.find(edge);
    if (split_edge == nullptr) {
      const Interval span = body_.interval(edge);
      return shapes_.add(edge,
                         make_edge(edge, export_shared(body_.curve(edge), known_curves_),
                                   {span.low, body_.start(edge)}, {span.high, body_.end(edge)}));
    }
    const Handle(Geom_Curve) curve = export_shared(split_edge->curve, known_curves_);
    std::vector<TopoDS_Shape> pieces;
    for (std::size_t i = 0; i < split_edge->piece_count(); ++i)
      pieces.push_back(
          make_edge(edge, curve, split_edge->split_points[i], split_edge->split_points[i + 1]));
    if (body_.edges().contains(edge)) return shapes_.add_pieces(edge, pieces);
    new_edges_.push_back(std::move(pieces));
  }

  /// Makes the piece of an edge from `start` to `end`.
  TopoDS_Edge make_edge(EdgeId edge, const Handle(Geom_Curve) & curve, seams::SplitPoint start,
                        seams::SplitPoint end) {
    const seams::SplitEdge* split_edge = wireframe_.find(edge);
    const bool native = body_.edges().contains(edge);
    const double tolerance = split_edge != nullptr ? split_edge->tolerance : body_.tolerance(edge);
    TopoDS_Edge shape;
    builder_.MakeEdge(shape);
    builder_.UpdateEdge(shape, tolerance);
    if (!curve.IsNull())
      builder_.UpdateEdge(shape, curve_for_edge(curve, start.t, end.t), tolerance);
    if (native && (split_edge == nullptr || !split_edge->is_turned())) add_traces(edge, shape);
    builder_.Range(shape, start.t, end.t);
    if (native ? body_.is_degenerate(edge) : curve.IsNull()) builder_.Degenerated(shape, true);

    if (start.vertex) builder_.Add(shape, shape_of(start.vertex, Orientation::forward));
    if (end.vertex) builder_.Add(shape, shape_of(end.vertex, Orientation::reversed));
    for (Mark mark : native ? body_.marks(edge) : std::span<const Mark>()) {
      if (split_edge != nullptr && !split_edge->place(mark.parameter, start.t)) continue;
      const TopoDS_Shape vertex = shape_of(mark.vertex, mark.orientation);
      builder_.Add(shape, vertex);
      if (!is_bounding(mark.orientation)) {
        builder_.UpdateVertex(TopoDS::Vertex(vertex), mark.parameter, shape,
                              body_.tolerance(mark.vertex));
      }
    }
    shape.Closed(start.vertex == end.vertex);
    return shape;
  }

  /// Adds the parameter curves of an edge. Open CASCADE keeps them per surface, not per face: one,
  /// or one for each way along the edge.
  void add_traces(EdgeId edge, const TopoDS_Edge& shape) {
    traced_.clear();
    for (const FinId fin : body_.fins(edge)) {
      const Curve& uv = body_.trace(fin).uv;
      if (uv && seams::is_exportable(uv) && surface_of(fin) &&
          plan_.form(body_.face(fin)) == nullptr)
        traced_.push_back(fin);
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
  /// Returns whether a fin runs against its edge, as seen from the front of the surface itself.
  [[nodiscard]] bool runs_back(FinId fin) const {
    return (body_.orientation(fin) == Orientation::reversed) != body_.is_reversed(body_.face(fin));
  }

  /// Returns the parameter curve of a fin, over the interval of its edge.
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

  const seams::ExportPlan& plan_;
  const seams::Wireframe& wireframe_;
  const Body& body_;
  const IdArray<FaceId, Handle(Geom_Surface)>& surfaces_;
  BodyShapes& shapes_;
  BRep_Builder builder_;
  std::unordered_map<const void*, Handle(Geom_Curve)> known_curves_;
  std::vector<TopoDS_Shape> new_vertices_;
  std::vector<std::vector<TopoDS_Shape>> new_edges_;
  std::vector<FinId> traced_;
};

}  // namespace breptopo::occt::detail
