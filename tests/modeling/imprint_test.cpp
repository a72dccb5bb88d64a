#include "support/made_bodies.hpp"

#include <breptopo/model/euler_counts.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/pierce.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/rubber_face.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <doctest/doctest.h>

#include <numbers>
#include <string>
#include <vector>

namespace breptopo::test::imprint_test {

constexpr double pi = std::numbers::pi;
const ImprintOptions general{.general_topology = true};

BoundedCurve circle(const Vec3& centre, double radius, const Vec3& axis = Vec3::UnitZ()) {
  return whole_curve(Circle{Frame::about(centre, axis), radius});
}
BoundedCurve line(double x0, double y0, double x1, double y1, double z = 0) {
  return line_segment({x0, y0, z}, {x1, y1, z});
}
std::vector<EdgeId> edges_of(const Body& body) {
  return {body.edges().begin(), body.edges().end()};
}

/// Imprints in each setting, and expects these counts and an unchanged shape. `least` is the area
/// of the smallest face.
void expect_imprint(const Result<Body>& plain, const std::vector<BoundedCurve>& curves,
                    const std::string& counts, double least = -1) {
  INFO(counts);
  const Measures before = *measure(*plain);
  for (const Setting& setting : settings()) {
    std::vector<BoundedCurve> placed;
    placed.reserve(curves.size());
    for (const auto& [curve, interval] : curves) {
      placed.push_back({transformed(curve, setting.placement()),
                        transformed(interval, curve, setting.placement())});
    }
    const Body body = setting.place(plain);
    const Result<ImprintedCurves> made = imprint_curves(body, placed);
    CHECK(made.error().message == "");
    if (!made) continue;
    expect(made->body, {body_type(body), counts, "", before.volume, before.area}, setting.scale);
    CHECK(euler_counts(made->body).relation_holds());
    CHECK(euler_counts(made->body).cycles == euler_counts(body).cycles);
    double smallest = INFINITY;
    for (const FaceId face : made->body.faces()) {
      const FaceId origin = made->history.of<FaceId>().origin(face);
      CHECK(made->body.surface(face).identity() == body.surface(origin).identity());
      smallest = std::min(smallest, face_domain(made->body, face)->area());
    }
    if (least > 0) CHECK(smallest / (setting.scale * setting.scale) == doctest::Approx(least));
  }
}

TEST_CASE("curves split planar faces") {
  const Result<Body> square = make_rectangle(10, 10);
  expect_imprint(square, {line(-9, 1, 9, 1)}, "2 7 6", 40);
  expect_imprint(square, {line(-5, -5, 5, 5), line(-5, 5, 5, -5)}, "4 8 5", 25);
  expect_imprint(square, {line(0, 0, 1, 1)}, "1 5 6");
  expect_imprint(square, {line(0, 0, 9, 0), line(0, 0, 0, 9)}, "2 8 7", 25);
  expect_imprint(square, {line(-2, 5, 9, 5)}, "1 5 5");
  expect_imprint(square, {circle({0, 0, 0}, 2), circle({0, 0, 0}, 2)}, "2 5 4", 4 * pi);
  expect_imprint(square, {circle({0, 0, 0}, 1), circle({0, 0, 0}, 3, -Vec3::UnitZ())}, "3 6 4", pi);
  expect_imprint(square, {circle({5, 0, 0}, 2)}, "2 7 6", 2 * pi);
  expect_imprint(square, {circle({-3, 3, 0}, 1), circle({3, -3, 0}, 1), line(-9, 0, 9, 0)},
                 "4 9 6");
  expect_imprint(square, {circle({-1, 0, 0}, 2), circle({1, 0, 0}, 2)}, "4 8 6");
  expect_imprint(make_block(4, 4, 4), {circle({0, 0, 4}, 1), line(-9, 0, 9, 0, 4)}, "9 19 12");
}

TEST_CASE("curves may touch edges, each other and themselves") {
  const Result<Body> square = make_rectangle(10, 10);
  expect_imprint(square, {circle({0, 0, 0}, 5)}, "5 12 8", 25 - 6.25 * pi);
  expect_imprint(square, {circle({3, 0, 0}, 2)}, "2 6 5", 4 * pi);
  expect_imprint(square, {circle({0, 3, 0}, 2, -Vec3::UnitZ())}, "2 6 5", 4 * pi);
  expect_imprint(square, {circle({3, 0, 0}, 2), circle({4, 0, 0}, 1)}, "3 7 5", pi);
  expect_imprint(square, {circle({-1, 0, 0}, 1), circle({2, 0, 0}, 2)}, "3 6 5", pi);
  const SplineCurve lasso{{3, {0, 0, 0, 0, 1, 1, 1, 1}},
                          {{-2, -2, 0}, {6, 4, 0}, {-6, 4, 0}, {2, -2, 0}}};
  expect_imprint(square, {whole_curve(lasso)}, "2 7 7");
}

TEST_CASE("curves wind round cylinders, cones, spheres and tori") {
  const Result<Body> cylinder = make_cylinder(2, 6);
  const BoundedCurve ruling = line_segment({2, 0, -1}, {2, 0, 9});
  expect_imprint(cylinder, {circle({0, 0, 0.5}, 2)}, "4 3 0", 2 * pi);
  expect_imprint(cylinder, {circle({0, 0, 5.5}, 2, -Vec3::UnitZ()), circle({0, 0, 2}, 2)}, "5 4 0");
  expect_imprint(cylinder, {ruling}, "3 3 2");
  expect_imprint(cylinder, {ruling, line_segment({0, 2, 0}, {0, 2, 6})}, "4 6 4");
  expect_imprint(cylinder, {ruling, circle({0, 0, 0.5}, 2)}, "4 5 3", 2 * pi);
  const auto slant = [](double z) {
    return whole_curve(Ellipse{Frame::about({0, 0, z}, {-1, 0, 1}, {1, 0, 1}), std::sqrt(8.0), 2});
  };
  expect_imprint(cylinder, {slant(3)}, "4 3 0");
  expect_imprint(cylinder, {slant(3), circle({0, 0, 3}, 2)}, "6 6 2", 8);
  expect_imprint(cylinder, {slant(2)}, "4 3 1");

  const Result<Body> cone = make_cone(2, 0, 2);
  expect_imprint(cone, {circle({0, 0, 1}, 1)}, "3 2 1", std::sqrt(2.0) * pi);
  expect_imprint(cone,
                 {line_segment({2, 0, 0}, {0, 0, 2}), line_segment({0, 0, 2}, {0, 2, 0}),
                  line_segment({0, 0, 2}, {-2, 0, 0})},
                 "4 6 4", std::sqrt(2.0) * pi);
  const Result<Body> sphere = make_sphere(5);
  expect_imprint(sphere, {circle({0, 0, 3}, 4), circle({0, 0, -4}, 3)}, "3 2 0", 10 * pi);
  expect_imprint(sphere, {circle({0, 0, 0}, 5), circle({0, 0, 0}, 5, Vec3::UnitX())}, "4 4 2",
                 25 * pi);
  const Result<Body> torus = make_torus(3, 1);
  const BoundedCurve meridian = circle({3, 0, 0}, 1, Vec3::UnitY());
  expect_imprint(torus, {meridian}, "1 1 0");
  expect_imprint(torus, {meridian, circle({0, 3, 0}, 1, Vec3::UnitX())}, "2 2 0", 3 * pi * pi);
  expect_imprint(torus, {meridian, circle({0, 0, 0}, 4)}, "1 2 1");
  expect_imprint(torus, {meridian, circle({0, 0, 0}, 4), circle({0, 0, 0}, 2)}, "2 4 2");
}

TEST_CASE("points go on edges, faces and regions") {
  const Body block = *make_block(4, 4, 4);
  const auto on_edge = imprint_point(block, EdgeId(0), point_on(block, EdgeId(0), 0.3));
  expect(on_edge->body, {BodyType::solid, "6 13 9", "", 64});
  CHECK(on_edge->history.fate(EdgeId(0)) == Fate::modified);
  CHECK(on_edge->history.fate(FaceId(1)) == Fate::kept);
  const auto on_face = imprint_point(block, FaceId(1), {1, 0, 4});
  expect(on_face->body, {BodyType::solid, "6 12 9", "", 64});
  CHECK(imprint_point(on_face->body, FaceId(1), {1, 0, 4})->vertex == on_face->vertex);
  CHECK(counts_of(imprint_point(block, FaceId(1), {2, 0, 4})->body) == "6 13 9");
  CHECK(counts_of(imprint_point(block, FaceId(1), {2, 2, 4})->body) == "6 12 8");
  const auto inside = imprint_point(block, RegionId(1), {0, 0, 1}, general);
  CHECK(inside->body.region(inside->body.shell(inside->vertex)) == RegionId(1));
  CHECK(body_type(imprint_point(Body(), infinite_region, {0, 0, 1})->body) == BodyType::minimum);

  CHECK(refusal(imprint_point(block, RegionId(1), {0, 0, 1})) == "wrong_body_type");
  CHECK(refusal(imprint_point(block, RegionId(1), {0, 0, 9}, general)) == "invalid_argument");
  CHECK(refusal(imprint_point(block, FaceId(1), {9, 0, 4})) == "invalid_argument");
  CHECK(refusal(imprint_point(block, EdgeId(0), {0, 0, 1})) == "invalid_argument");
  CHECK(refusal(imprint_point(block, EdgeId(99), {0, 0, 1})) == "no_such_entity");
}

TEST_CASE("the general topology switch decides what wires become") {
  const Body open = *polyline({{0, 0, 0}, {4, 0, 0}, {4, 3, 0}});
  const auto sheet = imprint_curve(open, line(4, 3, 0, 0));
  CHECK(body_type(sheet->body) == BodyType::sheet);
  CHECK_FALSE(sheet->body.surface(FaceId(0)));
  expect(imprint_curve(open, line(4, 3, 0, 0), general)->body, {BodyType::wire, "0 3 3"});
  expect(imprint_curve(open, line(0, 1, 1, 1))->body, {BodyType::wire, "0 3 5"});
  CHECK(refusal(imprint_curve(open, line(2, -1, 2, 1))) == "wrong_body_type");
  expect(imprint_curve(open, line(2, -1, 2, 1), general)->body, {BodyType::general, "0 5 6"});
  CHECK(refusal(imprint_curve(*make_minimum({9, 9, 9}), line(0, 0, 1, 0))) == "wrong_body_type");

  const Body block = *make_block(4, 4, 4);
  const BoundedCurve skewer = line(-9, 1, 9, 1, 2);
  const auto cooled = imprint_curve(block, RegionId(1), skewer, general);
  expect(cooled->body, {BodyType::general, "6 13 10", "", 64});
  CHECK(cooled->body.region(cooled->body.shell(cooled->edges.at(0))) == RegionId(1));
  CHECK(euler_counts(cooled->body).cycles == 1);
  CHECK(counts_of(imprint_curve(block, infinite_region, skewer, general)->body) == "6 14 12");
  CHECK(counts_of(imprint_curve(block, RegionId(1), circle({2, 0, 2}, 1), general)->body) ==
        "6 13 10");
  CHECK(refusal(imprint_curve(block, RegionId(1), skewer)) == "wrong_body_type");
  CHECK(refusal(imprint_curve(block, skewer)) == "invalid_argument");
  CHECK(refusal(imprint_curve(block, line(1, 1, 1, 1))) == "invalid_geometry");
  CHECK(refusal(imprint_curve(block, BoundedCurve{})) == "missing_geometry");
  CHECK(refusal(imprint_curve(sheet->body, line(2, 0, 4, 1))) == "missing_geometry");
}

TEST_CASE("rubber faces span loops, and take surfaces that fit") {
  const auto span = [](const std::vector<BoundedCurve>& curves) {
    const Body wire = imprint_curves(Body(), curves, general)->body;
    return make_rubber_face(wire, edges_of(wire))->body;
  };
  const FaceId only(0);
  const Body washer = span({circle({0, 0, 0}, 1), circle({0, 0, 0}, 3)});
  expect(attach_plane(washer, only), {BodyType::sheet, "1 2 0", "P", 0, 8 * pi});
  CHECK(attach_surface(washer, only, Plane{}, true)->body.is_reversed(only));
  CHECK(refusal(attach_surface(washer, only, Plane{Frame{{0, 0, 1}}})) == "invalid_geometry");
  const Body tube = span({circle({0, 0, 3}, 4), circle({0, 0, -3}, 4)});
  expect(attach_surface(tube, only, Cylinder{{}, 4}), {BodyType::sheet, "", "C", 0, 48 * pi});
  expect(attach_surface(tube, only, Sphere{{}, 5}), {BodyType::sheet, "", "S", 0, 60 * pi});
  CHECK_FALSE(attach_plane(span({circle({0, 0, 0}, 1), circle({5, 0, 0}, 1)}), only));
  CHECK_FALSE(
      attach_plane(span({circle({0, 0, 0}, 1), circle({0, 0, 0}, 2), circle({0, 0, 0}, 3)}), only));

  const Body bow = *polyline({{0, 0, 0}, {4, 0, 0}, {0, 3, 0}, {1, 3, 0}, {0, 0, 0}});
  CHECK(refusal(attach_plane(make_rubber_face(bow, edges_of(bow))->body, only)) ==
        "self_intersection");
  CHECK(refusal(make_rubber_face(bow, std::array{EdgeId(0), EdgeId(1)})) == "invalid_topology");
  const Body threaded =
      imprint_curves(Body(), std::array{circle({0, 0, 0}, 2), line_segment({0, 0, -1}, {0, 0, 1})},
                     general)
          ->body;
  const Body spanned = make_rubber_face(threaded, std::array{EdgeId(0)})->body;
  CHECK(body_type(spanned) == BodyType::general);
  CHECK(refusal(attach_plane(spanned, only)) == "self_intersection");

  const Body dome = *make_sheet(Sphere{{}, 1}, {0, 2 * pi}, {0, pi / 2});
  const auto closed =
      attach_surface(make_rubber_face(dome, edges_of(dome))->body, FaceId(1), Plane{});
  expect(closed, {BodyType::sheet, "", "PS", 0, 3 * pi});
  CHECK(closed->body.regions().size() == 2);
}

TEST_CASE("piercing leaves a hole, a wire or a point") {
  const Body square = *make_rectangle(10, 10);
  const Body marked = imprint_curve(square, circle({0, 0, 0}, 2))->body;
  const auto holed = pierce(marked, FaceId(1));
  expect(sweep(holed->body, {0, 0, 1}), {BodyType::solid, "7 14 8", "", 100 - 4 * pi});
  CHECK(holed->history.fate(FaceId(1)) == Fate::removed);
  expect(sweep(marked, {0, 0, 1}), {BodyType::solid, "8 14 8", "", 100});
  expect(pierce(marked, FaceId(0)), {BodyType::sheet, "1 1 0", "", 0, 4 * pi});
  expect(pierce(square, FaceId(0)), {BodyType::wire, "0 4 4"});
  expect(pierce(*make_sheet(Torus{}, {0, 2 * pi}, {0, 2 * pi}), FaceId(0)), {BodyType::minimum});
  const Body dotted = imprint_point(square, FaceId(0), {0, 0, 0})->body;
  CHECK(refusal(pierce(dotted, FaceId(0))) == "wrong_body_type");
  expect(pierce(dotted, FaceId(0), general), {BodyType::general, "0 4 5"});
  CHECK(refusal(pierce(*make_block(1, 1, 1), FaceId(0))) == "wrong_body_type");
  CHECK(refusal(pierce(square, FaceId(1))) == "no_such_entity");
}

}  // namespace breptopo::test::imprint_test
