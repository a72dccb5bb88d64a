#include "support/made_bodies.hpp"

#include <breptopo/modeling/planar_sheets.hpp>

namespace breptopo::primitives_test {

using namespace test;
using enum BodyType;
using std::numbers::pi;

TEST_CASE("solid primitives have their closed-form measures, and no seams") {
  for (const Setting& at : settings()) {
    const double s = at.scale;
    const Frame& f = at.frame;
    expect(make_block(2 * s, 3 * s, 4 * s, f), {solid, "6 12 8", "PPPPPP", 24, 52}, s);
    expect(make_cylinder(2 * s, 3 * s, f), {solid, "3 2 0", "CPP", 12 * pi, 20 * pi}, s);
    expect(make_prism(2 * s, 3 * s, 6, f), {solid, "8 18 12", "", 18 * std::sqrt(3.0)}, s);
    expect(make_cone(3 * s, 0, 4 * s, f), {solid, "2 1 1", "KP", 12 * pi, 24 * pi}, s);
    expect(make_cone(0, 3 * s, 4 * s, f), {solid, "2 1 1", "KP", 12 * pi, 24 * pi}, s);
    expect(make_cone(4 * s, s, 4 * s, f), {solid, "3 2 0", "KPP", 28 * pi, 42 * pi}, s);
    expect(make_cone(s, s, s, f), {solid, "3 2 0", "CPP", pi}, s);
    expect(make_sphere(3 * s, f), {solid, "1 0 0", "S", 36 * pi, 36 * pi}, s);
    expect(make_torus(3 * s, s, f), {solid, "1 0 0", "T", 6 * pi * pi, 12 * pi * pi}, s);
    for (const double major : {1.0, -1.0}) {  // an apple and a lemon, of minor radius 2
      const double tip = std::acos(-major / 2);
      const double half = 2 * std::sin(tip);
      const double volume = 2 * pi * (major * (4 * tip + major * half) + 2 * std::pow(half, 3) / 3);
      expect(make_torus(major * s, 2 * s, f),
             {solid, "1 0 2", "T", volume, 8 * pi * (major * tip + half)}, s);
    }
  }
}

TEST_CASE("primitives stand on their frame, and sheets face along its z") {
  for (const Setting& at : settings()) {
    const Body cone = *make_cone(1, 0, 5, at.frame);
    CHECK((cone.point(VertexId(0)) - at.frame.point(0, 0, 5)).norm() < 1e-12);
    const Body block = *make_block(2, 4, 6, at.frame);
    for (const VertexId vertex : block.vertices()) {
      const Vec3 from_centre = at.frame.local(block.point(vertex)) - Vec3(0, 0, 3);
      CHECK(from_centre.cwiseAbs().isApprox(Vec3(1, 2, 3)));
    }
    CHECK(make_disc(1, at.frame)->sample(FinId(0), 0).normal.isApprox(at.frame.z));
    CHECK(make_minimum({1, 2, 3}, at.frame)->point(VertexId(0)).isApprox(at.frame.point(1, 2, 3)));
  }
}

TEST_CASE("a solid from a cylinder or cone keeps that surface") {
  for (const Setting& at : settings()) {
    const Surface tube = Cylinder{at.frame, 2};
    expect(make_solid(tube, {1, 4}), {solid, "3 2 0", "CPP", 12 * pi});
    CHECK(make_solid(tube, {1, 4})->surface(FaceId(0)).identity() == tube.identity());
    const Cone cone{at.frame, 0, std::asin(0.6)};
    expect(make_solid(cone, {0, 5}), {solid, "2 1 1", "KP", 12 * pi});
    expect(make_solid(cone, {-10, -5}, at.frame), {solid, "3 2 0", "KPP", 84 * pi});
    CHECK(refusal(make_solid(cone, {-1, 1})) == "self_intersection");
  }
}

TEST_CASE("planar sheets") {
  Contour plate = rectangle_contour({0, 0}, {10, 4});
  plate.outer[1] = ContourSegment::arc({10, 2}, {10, 0}, pi);
  plate.holes = {reversed(circle_contour({2, 2}, 1).outer),
                 reversed(rectangle_contour({5, 1}, {6, 3}).outer)};
  for (const Setting& at : settings()) {
    expect(make_disc(2, at.frame), {sheet, "1 1 0", "P", 0, 4 * pi});
    expect(make_rectangle(2, 3, at.frame), {sheet, "1 4 4", "P", 0, 6});
    expect(make_polygon(1, 4, at.frame), {sheet, "1 4 4", "P", 0, 2});
    expect(make_sheet(plate, at.frame), {sheet, "1 9 8", "P", 0, 38 + pi});
  }
}

TEST_CASE("wires from curves and points") {
  expect(make_minimum({1, 2, 3}), {minimum, "0 0 1"});
  expect(make_wire(Line{}, {1, 3}), {wire, "0 1 2"});
  expect(make_wire(Circle{}, {1, 3}), {wire, "0 1 2"});
  expect(make_wire(Circle{}, {1, 1 + 2 * pi}), {wire, "0 1 0"});
  expect(polyline({{0, 0, 0}, {1, 0, 0}, {1, 1, 1}}), {wire, "0 2 3"});
  expect(polyline({{0, 0, 0}, {1, 0, 0}, {1, 1, 1}, {0, 0, 0}}), {wire, "0 3 3"});
}

TEST_CASE("sheets from a window of a surface") {
  const Interval round{0, 2 * pi};
  const SplineBasis linear{1, {0, 0, 1, 1}};
  const double w = std::sqrt(0.5);
  const SplineSurface quarter_tube{
      {2, {0, 0, 0, 1, 1, 1}},
      linear,
      {{1, 0, 0}, {1, 0, 2}, {1, 1, 0}, {1, 1, 2}, {0, 1, 0}, {0, 1, 2}},
      {1, 1, w, w, 1, 1}};
  const Cone cone{{}, 0, std::asin(0.6)};
  const Line z_axis{Vec3::Zero(), Vec3::UnitZ()};
  for (const Setting& at : settings()) {
    const auto window = [&](const Surface& surface, Interval u, Interval v, const char* counts,
                            double area) {
      expect(make_sheet(surface, u, v, at.frame), {sheet, counts, "", 0, area});
    };
    window(Plane{}, {1, 3}, {-1, 2}, "1 4 4", 6);
    window(Cylinder{{}, 2}, {5, 8}, {0, 1}, "1 4 4", 6);
    window(Cylinder{at.frame, 2}, round, {0, 1}, "1 2 0", 4 * pi);
    window(cone, round, {0, 5}, "1 1 1", 15 * pi);
    window(cone, {0, pi}, {-5, 0}, "1 3 3", 7.5 * pi);
    window(Sphere{}, round, {-pi / 2, pi / 2}, "1 0 0", 4 * pi);
    window(Sphere{}, round, {0, pi / 2}, "1 1 0", 2 * pi);
    window(Sphere{at.frame}, {0, 1}, {-pi / 2, pi / 2}, "1 2 2", 2);
    window(Torus{}, round, round, "1 0 0", 8 * pi * pi);
    window(Torus{}, {0, 1}, round, "1 2 0", 4 * pi);
    window(Torus{}, round, {0, pi}, "1 2 0", 4 * pi * pi);
    window(quarter_tube, {0, 1}, {0.25, 0.75}, "1 4 4", pi / 2);
    window(SweptSurface{Circle{}}, round, {1, 2}, "1 2 0", 2 * pi);
    window(SpunSurface{Line{{2, 0, 0}, Vec3::UnitZ()}, z_axis}, {1, 2}, {0, 3}, "1 4 4", 6);
    window(OffsetSurface{quarter_tube, 1}, {0, 1}, {0, 1}, "1 4 4", 2 * pi);
  }
}

TEST_CASE("what cannot be made is refused") {
  const std::string bad = "invalid_argument";
  CHECK(refusal(make_block(1, 0, 1)) == bad);
  CHECK(refusal(make_block(1, 1, -1)) == bad);
  CHECK(refusal(make_block(1, 1, 1, {Vec3::Zero(), Vec3::UnitY()})) == bad);
  CHECK(refusal(make_cylinder(NAN, 1)) == bad);
  CHECK(refusal(make_cone(0, 0, 1)) == bad);
  CHECK(refusal(make_cone(-1, 2, 1)) == bad);
  CHECK(refusal(make_prism(1, 1, 2)) == bad);
  CHECK(refusal(make_sphere(INFINITY)) == bad);
  CHECK(refusal(make_torus(-2, 1)) == bad);
  CHECK(refusal(make_torus(1, 1)) == "self_intersection");
  CHECK(refusal(make_solid(Cylinder{})) == "unsupported");
  CHECK(refusal(make_minimum({NAN, 0, 0})) == "invalid_geometry");
  CHECK(refusal(make_wire({}, {0, 1})) == "invalid_geometry");
  CHECK(refusal(make_wire(Circle{}, {0, 7})) == bad);
  CHECK(refusal(polyline({{0, 0, 0}})) == bad);
  CHECK(refusal(polyline({{0, 0, 0}, {1, 0, 0}, {1, 0, 0}})) == bad);
  CHECK(refusal(make_sheet(Sphere{}, {0, 1}, {0, 2})) == bad);
  CHECK(refusal(make_sheet(Plane{}, {1, 1}, {0, 2})) == bad);
  CHECK(refusal(make_sheet(Cone{{}, 0, 0.5}, {0, 1}, {-1, 2})) == "self_intersection");
  CHECK(refusal(make_sheet(polygon_contour({{0, 0}, {2, 2}, {2, 0}, {0, 1}}))) != "none");
}

}  // namespace breptopo::primitives_test
