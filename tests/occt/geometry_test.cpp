#include "support/sample_geometry.hpp"

#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/occt/detail/export/geometry_export.hpp>
#include <breptopo/occt/geometry.hpp>

#include <Geom2d_Curve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Curve.hxx>
#include <Geom_Surface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TColgp_Array1OfPnt.hxx>
#include <doctest/doctest.h>
#include <gp_Ax2.hxx>
#include <gp_Pnt.hxx>
#include <gp_Pnt2d.hxx>
#include <gp_Trsf.hxx>
#include <gp_Vec.hxx>
#include <gp_XYZ.hxx>

namespace breptopo::occt_geometry_test {
using namespace test;

double gap_to(const Vec3& ours, const gp_XYZ& theirs) {
  return gap(ours, occt::to_vector(theirs)) / (1 + ours.norm());
}

TEST_CASE("curves evaluate as in Open CASCADE, and come back") {
  for (const Curve& curve : sample_curves()) {
    const Handle(Geom_Curve) peer = occt::detail::to_geom(curve);
    CHECK(peer.IsNull() == (curve.get_if<CurveOnSurface>() != nullptr));
    if (peer.IsNull()) continue;
    const Result<Curve> back = occt::to_curve(peer);
    REQUIRE(back);
    CHECK(domain_of(*back).periodic == domain_of(curve).periodic);
    // Open CASCADE evaluates in the power basis, which loses digits at high degrees.
    const auto* spline = curve.get_if<SplineCurve>();
    const double tolerance = spline != nullptr && spline->basis.degree > 20 ? 1e-7 : 1e-10;
    for (const double share : {0.01, 0.37, 0.99}) {
      const double t = finite_part(domain_of(curve)).at(share);
      gp_Pnt point;
      gp_Vec d1;
      gp_Vec d2;
      peer->D2(t, point, d1, d2);
      const CurveJet jet = jet_at(curve, t);
      CHECK(gap_to(jet.point, point.XYZ()) + gap_to(jet.d1, d1.XYZ()) < tolerance);
      CHECK(gap_to(jet.d2, d2.XYZ()) < tolerance);
      CHECK(gap(point_at(*back, t), jet.point) < 1e-11);
    }
  }
}

TEST_CASE("curves in a plane keep their sense") {
  const Frame clockwise = left_handed(Frame::about({1, 2, 0}, {0, 0, 1}, {3, 4, 0}));
  for (const Curve& curve : std::vector<Curve>{
           Line{{1, 2, 0}, {0.6, 0.8, 0}}, Circle{clockwise, 2}, Ellipse{clockwise, 2, 1},
           Parabola{clockwise, 2}, Hyperbola{clockwise, 1, 2}, oval(), OffsetCurve{oval(), 0.2},
           OffsetCurve{wave(3, 2), 0.2, {0, 0, -1}}}) {
    const Handle(Geom2d_Curve) peer = occt::detail::to_geom2d(curve);
    const gp_Pnt2d point = peer->Value(0.7);
    CHECK(gap(point_at(curve, 0.7), {point.X(), point.Y(), 0}) < 1e-12);
    CHECK(gap(point_at(curve, 0.7), point_at(*occt::to_curve(peer), 0.7)) < 1e-12);
  }
}

TEST_CASE("surfaces evaluate as in Open CASCADE, and come back") {
  Random random(6);
  int index = 0;
  for (const Surface& surface : sample_surfaces()) {
    CAPTURE(index);
    const Handle(Geom_Surface) peer = occt::detail::to_geom(surface);
    const Result<Surface> back = occt::to_surface(peer);
    REQUIRE(back);
    CHECK(peer->IsUPeriodic() == domain_of(surface).u.periodic);
    for (int round = 0; round < 4; ++round) {
      const Vec2 uv = random_parameters(surface, random);
      gp_Pnt point;
      gp_Vec du;
      gp_Vec dv;
      peer->D1(uv.x(), uv.y(), point, du, dv);
      const SurfaceJet jet = jet_at(surface, uv);
      CHECK(gap_to(jet.point, point.XYZ()) < 1e-11);
      CHECK(gap_to(jet.du, du.XYZ()) + gap_to(jet.dv, dv.XYZ()) < 1e-9);
      CHECK(gap(point_at(*back, uv), jet.point) < 1e-11);
    }
    ++index;
  }
}

TEST_CASE("trimmed Béziers become splines, and bad geometry is refused") {
  TColgp_Array1OfPnt poles(1, 3);
  for (int i = 1; i <= 3; ++i) poles(i) = gp_Pnt(i, i * i, 0);
  const Handle(Geom_Curve) peer = new Geom_TrimmedCurve(new Geom_BezierCurve(poles), 0.2, 0.8);
  CHECK(gap_to(point_at(*occt::to_curve(peer), 0.3), peer->Value(0.3).XYZ()) < 1e-14);
  CHECK(occt::to_surface({}).error().code == ErrorCode::missing_geometry);
  const Handle(Geom_Curve) dot = new Geom_Circle(gp_Ax2(), 0);
  CHECK(occt::to_curve(dot).error().code == ErrorCode::invalid_geometry);
}

TEST_CASE("placements keep their mirror and scale") {
  Random random(7);
  for (const double factor : {1.0, -1.0, 2.5, -0.5}) {
    Placement placement = random.placement();
    placement.linear() *= factor;
    const gp_Trsf trsf = occt::to_trsf(placement);
    const Vec3 point = random.point();
    CHECK(gap_to(placement * point, occt::to_point(point).Transformed(trsf).XYZ()) < 1e-12);
    CHECK(gap(occt::to_placement(trsf) * point, placement * point) < 1e-12);
  }
}

}  // namespace breptopo::occt_geometry_test
