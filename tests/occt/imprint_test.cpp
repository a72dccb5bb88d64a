#include "support/made_bodies.hpp"

#include <breptopo/features/rib.hpp>
#include <breptopo/model/euler_counts.hpp>
#include <breptopo/modeling/move_faces.hpp>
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

#include <string>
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

TEST_CASE("ribs are cut along circles and ellipses, and other pairs are refused") {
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
        INFO(distance, ": ", moved.error().message);
        CHECK((moved || (distance < 0 && slant != 0)));  // then the fin's tip would break through
        if (moved) expect_solid(moved->body, volume + distance * area);
      }
    }
  }
  // Two fins part the rim of the cut face in two stretches of one torus.
  const TopoDS_Shape torus = BRepPrimAPI_MakeTorus(6, 5.5).Shape();
  const TopoDS_Shape other = BRepPrimAPI_MakeBox(gp_Pnt(-1.5, -18, 1), gp_Pnt(1.5, -7, 9)).Shape();
  const Body ring = finned(BRepAlgoAPI_Fuse(torus, other).Shape(), {0, 15, 3}, {0, 0, 1});
  CHECK(refusal(split_at(ring, {0, 15, 3})) == "unsupported");
}

}  // namespace breptopo::test::occt_imprint_test
