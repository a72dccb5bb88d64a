#include "support/made_bodies.hpp"

#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/sweep.hpp>
#include <breptopo/modeling/thicken.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/import.hpp>

#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <GProp_GProps.hxx>

namespace breptopo::made_solids_test {

using std::numbers::pi;
using test::Setting;

void expect_export(const std::string& what, const Result<Body>& made, double volume) {
  INFO(what);
  REQUIRE(made.error().message == "");
  const Result<occt::ExportedBody> exported = occt::export_body(*made);
  CHECK(exported.error().message == "");
  if (!exported) return;
  CHECK(exported->shape.ShapeType() == TopAbs_SOLID);
  CHECK(BRepCheck_Analyzer(exported->shape).IsValid());
  GProp_GProps properties;
  BRepGProp::VolumeProperties(exported->shape, properties, 1e-8);
  CHECK(properties.Mass() == doctest::Approx(volume).epsilon(1e-6));
}

void expect_export(const std::string& what, const Result<EditedBody>& made, double volume) {
  expect_export(what, made ? Result<Body>(made->body) : made.error(), volume);
}

/// Of unit scale: the world's own frame, and a turned and mirrored one.
std::array<Setting, 2> two_settings() { return {Setting{}, {test::settings().back().frame}}; }

Body sheet_of(const Body& body, const std::vector<FaceId>& faces) {
  return make_sheet_bodies(body, faces)->bodies.at(0);
}

TEST_CASE("primitives export as valid solids with their closed-form volumes") {
  for (const Setting& at : two_settings()) {
    const Frame& f = at.frame;
    expect_export("block", make_block(2, 3, 4, f), 24);
    expect_export("cylinder", make_cylinder(2, 3, f), 12 * pi);
    expect_export("prism", make_prism(2, 3, 6, f), 18 * std::sqrt(3.0));
    expect_export("cone", make_cone(3, 0, 4, f), 12 * pi);
    expect_export("frustum", make_cone(1, 4, 4, f), 28 * pi);
    expect_export("sphere", make_sphere(3, f), 36 * pi);
    expect_export("torus", make_torus(3, 1, f), 6 * pi * pi);
    const double ends = 18 * std::sqrt(3.0) * pi / 3;
    expect_export("apple", make_torus(1, 2, f), ends + 16 * pi * pi / 3);
    expect_export("lemon", make_torus(-1, 2, f), ends - 8 * pi * pi / 3);
    expect_export("closed cone", make_solid(Cone{f, 0, std::asin(0.6)}, {0, 5}), 12 * pi);
  }
}

TEST_CASE("swept and spun solids export as valid solids with their closed-form volumes") {
  Contour plate = rectangle_contour({0, 0}, {10, 4});
  plate.holes = {reversed(circle_contour({2, 2}, 1).outer)};
  Contour half_disc{{ContourSegment::arc({0, 0}, {0, -2}, pi)}};
  half_disc.outer.push_back(polygon_contour({{0, 2}, {0, -2}, {2, 0}}).outer[0]);
  for (const Setting& at : two_settings()) {
    const Body sheet = *make_sheet(plate, at.frame);
    const Line hinge = at.axis(Vec3::Zero(), Vec3::UnitY());
    expect_export("plate", sweep(sheet, at.path(0, 0, -2)), 80 - 2 * pi);
    expect_export("leaning plate", sweep(sheet, at.path(1, 1, 2)), 80 - 2 * pi);
    for (const double angle : {1.0, 4.0, 2 * pi}) {
      expect_export("spun plate", spin(sheet, hinge, angle), (200 - 2 * pi) * angle);
      expect_export("orange", spin(*make_sheet(half_disc, at.frame), hinge, angle), 16 * angle / 3);
    }
    const Body rod = *make_cylinder(1, 1, at.frame);
    expect_export("elbow",
                  spin_faces(rod, std::array{FaceId(1)}, at.axis({3, 0, 1}, Vec3::UnitY()), 2),
                  7 * pi);
  }
}

TEST_CASE("thickened sheets export as valid solids with their closed-form volumes") {
  const Interval round{0, 2 * pi};
  for (const Setting& at : two_settings()) {
    const Frame& f = at.frame;
    expect_export("tube", thicken(*make_sheet(Cylinder{f, 2}, round, {0, 1}), 1, 1), 8 * pi);
    expect_export("funnel",
                  thicken(*make_sheet(Cone{f, 3, std::asin(0.6)}, round, {0, 5}), 0.5, 0.5),
                  45 * pi);
    expect_export("cap", thicken(*make_sheet(Sphere{}, round, {pi / 6, pi / 2}, f), 1), 7 * pi / 3);
    const Body cup = sheet_of(*make_cylinder(2, 4, f), {FaceId(0), FaceId(2)});
    expect_export("cup", thicken(cup, 0, 1), 13 * pi);
  }
  Builder builder;
  const Frame slant = Frame::about({0, 0, 3}, {-0.6, 0, 0.8}, {0.8, 0, 0.6});
  builder.add_face(Cylinder{});
  builder.add_loop({{builder.add_edge({}, {}, Circle{}, round)}});
  builder.add_loop(
      {{builder.add_edge({}, {}, Ellipse{slant, 1.25, 1}, round), Orientation::reversed}});
  expect_export("slanted tube", thicken(*std::move(builder).build(), 1), 9 * pi);
}

TEST_CASE("imported faces thicken, with their seams and poles") {
  const auto face_of = [](const TopoDS_Shape& shape) {
    return sheet_of(occt::import_body(shape)->body, {FaceId(0)});
  };
  expect_export("tube", thicken(face_of(BRepPrimAPI_MakeCylinder(2, 1)), 1, 1), 8 * pi);
  expect_export("ball", thicken(face_of(BRepPrimAPI_MakeSphere(2)), 1, 1), 104 * pi / 3);
  expect_export("dome", thicken(face_of(BRepPrimAPI_MakeSphere(1, pi / 6, pi / 2)), 1), 7 * pi / 3);
  expect_export("tyre", thicken(face_of(BRepPrimAPI_MakeTorus(5, 1)), 1), 30 * pi * pi);
  const Body cone = occt::import_body(BRepPrimAPI_MakeCone(3, 0, 4))->body;
  expect_export("cone", thicken(sheet_of(cone, {FaceId(0), FaceId(1)}), 1.5), 84 * pi);
}

}  // namespace breptopo::made_solids_test
