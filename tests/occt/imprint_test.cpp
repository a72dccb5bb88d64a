#include "support/made_bodies.hpp"

#include <breptopo/features/rib.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/euler_counts.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/euler_edges.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/move_faces.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/primitives.hpp>
#include <breptopo/modeling/sweep.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/import.hpp>

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <GProp_GProps.hxx>
#include <TopExp_Explorer.hxx>
#include <doctest/doctest.h>
#include <gp_Pnt.hxx>

#include <cmath>
#include <numbers>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::test::occt_imprint_test {

Body native(const TopoDS_Shape& shape) {
  return occt::import_body(TopExp_Explorer(shape, TopAbs_SOLID).Current())->body;
}

/// Valid here, and for Open CASCADE.
void expect_solid(const Body& body, double volume) {
  expect(body, {BodyType::solid, "", "", volume});
  CHECK(euler_counts(body).relation_holds());
  const auto exported = occt::export_body(body);
  REQUIRE(exported.error().message == "");
  CHECK(BRepCheck_Analyzer(exported->shape).IsValid());
  GProp_GProps properties;
  BRepGProp::VolumeProperties(exported->shape, properties);
  CHECK(properties.Mass() == doctest::Approx(volume).epsilon(1e-4));
}

TEST_CASE("curves cross the seams and poles of imported faces") {
  const auto circle = [](const Vec3& centre, double radius, const Vec3& axis) {
    return whole_curve(Circle{Frame::about(centre, axis), radius});
  };
  int number = 0;
  const auto expect_faces = [&](const TopoDS_Shape& shape, const std::vector<BoundedCurve>& curves,
                                std::size_t faces) {
    INFO("case ", ++number);
    const Body body = native(shape);
    const Result<ImprintedCurves> made = imprint_curves(body, curves);
    REQUIRE(made.error().message == "");
    CHECK(made->body.faces().size() == faces);
    CHECK(euler_counts(made->body).cycles == euler_counts(body).cycles);
    expect_solid(made->body, measure(body)->volume);
  };
  const TopoDS_Shape cylinder = BRepPrimAPI_MakeCylinder(2, 6).Shape();
  expect_faces(cylinder, {circle({0, 0, 1}, 2, Vec3::UnitZ())}, 4);
  expect_faces(cylinder, {line_segment({0, 2, -1}, {0, 2, 9})}, 4);
  expect_faces(cylinder, {line_segment({0, 2, -1}, {0, 2, 3})}, 3);
  const TopoDS_Shape sphere = BRepPrimAPI_MakeSphere(5).Shape();
  expect_faces(sphere, {circle({3, 0, 0}, 4, Vec3::UnitX())}, 3);
  expect_faces(sphere, {circle({0, 0, 0}, 5, Vec3::UnitX())}, 3);
  expect_faces(BRepPrimAPI_MakeCone(2, 0, 2).Shape(), {line_segment({0, 2, 0}, {0, 0, 2})}, 3);
  expect_faces(BRepPrimAPI_MakeTorus(3, 1).Shape(), {circle({0, 3, 0}, 1, Vec3::UnitX())}, 2);
  const TopoDS_Shape box = BRepPrimAPI_MakeBox(4, 4, 4).Shape();
  expect_faces(box, {line_segment({1, 1, 4}, {2, 2, 4})}, 6);
  expect_faces(box, {line_segment({1, 1, 4}, {9, 2, 4})}, 6);
  expect_faces(box, {circle({1, 2, 4}, 1, Vec3::UnitZ())}, 7);
}

TEST_CASE("a trace that is right only where it is checked does not spoil an imprint") {
  const Contour bitten{
      ContourLoop{ContourSegment::line({0, 0}, {10, 0}), ContourSegment::line({10, 0}, {10, 5}),
                  ContourSegment::arc({10, 10}, {10, 5}, -std::numbers::pi / 2),
                  ContourSegment::line({5, 10}, {0, 10}), ContourSegment::line({0, 10}, {0, 0})}};
  const Body plain = sweep(*make_sheet(bitten), {0, 0, 3})->body;
  const FaceId base = Locator::make(plain)->nearest_face({2, 2, 0}).face;
  BodyEditor editor(plain);
  int arcs = 0;
  for (const FinId fin : plain.fins(base)) {
    const BoundedCurve& arc = editor.path(plain.edge(fin));
    if (!arc.curve.get_if<Circle>()) continue;
    ++arcs;
    // A zigzag that is on the arc at 22 equal steps, and 0.01 outside it in between.
    SplineCurve zigzag{{1, {arc.interval.low}}, {}};
    for (int i = 0; i <= 44; ++i) {
      const Vec3 point = arc.at(i / 44.0) + (i % 2) * 0.002 * (arc.at(i / 44.0) - Vec3(10, 10, 0));
      const Vec2 uv = parameters_of(plain.surface(base), point);
      zigzag.poles.emplace_back(uv.x(), uv.y(), 0);
      zigzag.basis.knots.push_back(arc.interval.at(i / 44.0));
    }
    zigzag.basis.knots.push_back(arc.interval.high);
    detail::editing::EditorAccess::draft(editor).fins[fin].trace = {std::move(zigzag),
                                                                    arc.interval};
  }
  REQUIRE(arcs == 1);
  const Result<FinishedBody> traced = editor.finish();
  REQUIRE(traced.error().message == "");
  for (const double y : {5.0, 7.0}) {  // along the arc's tangent, and across the arc
    INFO(y);
    const Result<ImprintedCurves> made =
        imprint_curve(traced->body, line_segment({0, y, 0}, {10, y, 0}));
    REQUIRE(made.error().message == "");
    CHECK(made->body.faces().size() == plain.faces().size() + 1);
    expect_solid(made->body, 300 - 75 * std::numbers::pi / 4);
  }
}

TEST_CASE("splitting a face does not change the volume of a solid with gaps") {
  const Body block = *make_block(10, 10, 10);
  const EdgeId edge = block.edge(block.fins(FaceId(0)).front());
  BodyEditor editor(block);
  const BoundedCurve side = editor.path(edge);
  const Vec3 bulge = side.at(0.5) + Vec3::Constant(0.02);
  REQUIRE(euler::set_curve(
      editor, edge,
      whole_curve(SplineCurve{{2, {0, 0, 0, 1, 1, 1}}, {side.at(0), bulge, side.at(1)}})));
  detail::editing::EditorAccess::draft(editor).edges[edge].tolerance = 0.02;
  const Result<FinishedBody> loose = editor.finish();
  REQUIRE(loose.error().message == "");
  const Vec3 inward = face_domain(block, FaceId(0))->centroid() - side.at(0.5);
  const Result<ImprintedCurves> made =
      imprint_curve(loose->body, line_segment(side.at(0) + inward, side.at(1) + inward));
  REQUIRE(made.error().message == "");
  CHECK(made->body.faces().size() == 7);
  CHECK(std::abs(measure(made->body)->volume - measure(loose->body)->volume) < 1e-8);
}

TEST_CASE("ribs on quadrics and tori are cut along circles and ellipses") {
  // A fin on the part, trimmed flush with it by the plane through `at`.
  const auto finned = [](const TopoDS_Shape& part, const gp_Pnt& at, const gp_Dir& normal) {
    const TopoDS_Shape fin = BRepPrimAPI_MakeBox(gp_Pnt(-1.5, 7, 1), gp_Pnt(1.5, 18, 9)).Shape();
    const TopoDS_Shape waste = BRepPrimAPI_MakeCylinder(gp_Ax2(at, normal), 60, 60).Shape();
    return native(BRepAlgoAPI_Cut(BRepAlgoAPI_Fuse(part, fin).Shape(), waste).Shape());
  };
  const auto split_at = [](const Body& body, const Vec3& point) {
    return split_rib(body, Locator::make(body)->nearest_face(point).face, point);
  };
  const TopoDS_Shape cylinder = BRepPrimAPI_MakeCylinder(10, 12).Shape();
  const TopoDS_Shape cone = BRepPrimAPI_MakeCone(12, 9, 12).Shape();
  const TopoDS_Shape sphere = BRepPrimAPI_MakeSphere(12).Shape();
  int number = 0;
  for (const TopoDS_Shape& part : {cylinder, cone, sphere}) {
    for (const double slant : {0.0, 0.1}) {
      INFO("case ", ++number);
      const Body body = finned(part, {0, 15, 5}, {0, slant, 1});
      const Result<SplitRib> split = split_at(body, {0, 15, 5});
      REQUIRE(split.error().message == "");
      REQUIRE(split->splits == 1);
      const bool round = slant == 0 || part.IsSame(sphere);
      CHECK((split->body.curve(split->cuts.front()).get_if<Circle>() != nullptr) == round);
      const double volume = measure(body)->volume;
      expect_solid(split->body, volume);
      const double area = face_domain(split->body, split->piece.front())->area();
      for (const double distance : {1.0, -1.0}) {
        const Result<EditedBody> moved = move_faces(split->body, split->piece, distance);
        CAPTURE(distance);
        REQUIRE(moved.error().message == "");
        expect_solid(moved->body, volume + distance * area);
      }
    }
  }
  // Two fins part the rim of the cut face in two stretches of one torus.
  const TopoDS_Shape torus = BRepPrimAPI_MakeTorus(6, 5.5).Shape();
  const TopoDS_Shape other = BRepPrimAPI_MakeBox(gp_Pnt(-1.5, -18, 1), gp_Pnt(1.5, -7, 9)).Shape();
  const Body ring = finned(BRepAlgoAPI_Fuse(torus, other).Shape(), {0, 15, 3}, {0, 0, 1});
  const Result<SplitRib> split = split_at(ring, {0, 15, 3});
  REQUIRE(split.error().message == "");
  REQUIRE(split->splits == 1);
  const auto* cut = split->body.curve(split->cuts.front()).get_if<Circle>();
  REQUIRE(cut != nullptr);
  CHECK(cut->radius == doctest::Approx(6 + std::sqrt(5.5 * 5.5 - 3 * 3)));
  expect_solid(split->body, measure(ring)->volume);
}

}  // namespace breptopo::test::occt_imprint_test
