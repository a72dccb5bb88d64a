#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/normal_curvature.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/match_curves.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/import/native_source.hpp>
#include <breptopo/occt/detail/views/shape_geometry.hpp>

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <Geom2d_Curve.hxx>
#include <Standard_Failure.hxx>
#include <TopoDS.hxx>

#include <array>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

BREPTOPO_INLINE bool ShapeGeometry::same_surface(const BasicBody<ShapeGeometry>& view,
                                                 FaceId reference, FaceId face,
                                                 const Tolerances& tolerances) {
  NativeSource source;
  const breptopo::Surface a = source.surface(view.surface(reference));
  const breptopo::Surface b = source.surface(view.surface(face));
  const bool flipped = view.is_reversed(reference) != view.is_reversed(face);
  return breptopo::detail::faces_match(a, b, flipped, tolerances, [&] {
    std::vector<Vec3> extent;
    for (const FinId fin : view.fins(face)) {
      if (!is_bounding(view.orientation(fin))) continue;
      if (view.start(fin)) extent.push_back(source.point(view.point(view.start(fin))));
      const auto [curve, interval] = source.curve(view.curve(view.edge(fin)));
      breptopo::detail::add_bulge(curve, interval, extent);
    }
    return extent;
  });
}

BREPTOPO_INLINE bool ShapeGeometry::same_curve(const BasicBody<ShapeGeometry>& view,
                                               EdgeId reference, EdgeId edge,
                                               const Tolerances& tolerances) {
  NativeSource source;
  const breptopo::Curve a = source.curve(view.curve(reference)).first;
  const auto [b, interval] = source.curve(view.curve(edge));
  return a && b && match_curves(a, b, interval, tolerances) != Match::none;
}

BREPTOPO_INLINE FinSample ShapeGeometry::sample(const BasicBody<ShapeGeometry>& view, FinId fin,
                                                double share) {
  const TopoDS_Edge edge =
      TopoDS::Edge(view.curve(view.edge(fin)).Oriented(to_occt(view.orientation(fin))));
  FinSample sample;
  try {
    const BRepAdaptor_Curve curve(edge);
    gp_Pnt point;
    gp_Vec tangent;
    curve.D1(Interval{curve.FirstParameter(), curve.LastParameter()}.at(share), point, tangent);
    sample.point = to_vector(point);
    if (BRep_Tool::Degenerated(edge)) return sample;
    sample.tangent = to_vector(tangent.XYZ()).normalized();
    sample_face(view.surface(view.face(fin)), edge, share, sample);
  } catch (const Standard_Failure&) {
    sample.normal.setZero();
  }
  return sample;
}

BREPTOPO_INLINE void ShapeGeometry::sample_face(const TopoDS_Face& face, const TopoDS_Edge& edge,
                                                double share, FinSample& sample) {
  TopLoc_Location location;
  if (BRep_Tool::Surface(face, location).IsNull()) return;
  Interval range;
  const Handle(Geom2d_Curve) path = BRep_Tool::CurveOnSurface(edge, face, range.low, range.high);
  if (path.IsNull()) return;
  const gp_Pnt2d uv = path->Value(range.at(share));
  gp_Pnt point;
  std::array<gp_Vec, 5> d;
  BRepAdaptor_Surface(face, false).D2(uv.X(), uv.Y(), point, d[0], d[1], d[2], d[4], d[3]);
  const auto vector = [&](int i) { return to_vector(d[i].XYZ()); };
  const SurfaceJet jet{to_vector(point), vector(0), vector(1), vector(2), vector(3), vector(4)};
  sample.normal =
      (face.Orientation() == TopAbs_REVERSED ? -1 : 1) * jet.du.cross(jet.dv).normalized();
  sample.curvature =
      breptopo::detail::curvature_along(jet, sample.normal, sample.normal.cross(sample.tangent));
}

}  // namespace breptopo::occt::detail
