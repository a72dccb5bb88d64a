#pragma once

#include <breptopo/geometry/types.hpp>
#include <breptopo/model/basic_body.hpp>

#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Vertex.hxx>

namespace breptopo::occt::detail {

/// The geometry of a ShapeView, which is Open CASCADE's own shapes. What it cannot evaluate counts
/// as missing.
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
  /// Sets the normal and the curvature of a sample, if the edge has a curve on the face.
  static void sample_face(const TopoDS_Face& face, const TopoDS_Edge& edge, double share,
                          FinSample& sample);
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/shape_geometry.ipp>
#endif
