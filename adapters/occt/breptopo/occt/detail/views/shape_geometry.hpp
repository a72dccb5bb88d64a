#pragma once

#include <breptopo/geometry/types.hpp>
#include <breptopo/model/basic_body.hpp>

#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Vertex.hxx>

#include <optional>
#include <utility>

namespace breptopo::occt::detail {

/// Geometry that is nothing but Open CASCADE's own shapes. What it cannot evaluate counts as
/// missing.
struct ShapeGeometry : NoGeometry {
  using Point = TopoDS_Vertex;
  using Curve = TopoDS_Edge;
  using Surface = TopoDS_Face;

  static bool same_surface(const BasicBody<ShapeGeometry>& view, FaceId reference, FaceId face,
                           const Tolerances& tolerances);

  static bool same_curve(const BasicBody<ShapeGeometry>& view, EdgeId reference, EdgeId edge,
                         const Tolerances& tolerances);

  static FinSample sample(const BasicBody<ShapeGeometry>& view, FinId fin, double share);

 private:
  static void sample_face(const TopoDS_Face& face, const TopoDS_Edge& edge, double share,
                          FinSample& sample);
};

/// Gives a ShapeIndexer the shapes themselves.
struct ShapeSource {
  using Geometry = ShapeGeometry;

  static TopoDS_Vertex point(const TopoDS_Vertex& vertex) { return vertex; }
  static TopoDS_Face surface(const TopoDS_Face& face) { return face; }
  static std::pair<TopoDS_Edge, Interval> curve(const TopoDS_Edge& edge);
  static std::optional<NoGeometry::Nothing> trace(const TopoDS_Edge&, const TopoDS_Face&) {
    return std::nullopt;
  }
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/shape_geometry.ipp>
#endif
