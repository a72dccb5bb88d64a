#include "support/made_bodies.hpp"

#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/sweep.hpp>

namespace breptopo::sweep_test {

using namespace test;
using enum BodyType;
using std::numbers::pi;

const Line z_axis{Vec3::Zero(), Vec3::UnitZ()};
const Frame xz_plane{Vec3::Zero(), Vec3::UnitX(), Vec3::UnitZ(), -Vec3::UnitY()};

void expect_sweep(const Result<Body>& body, const Vec3& path, const Expected& expected) {
  for (const Setting& at : settings())
    expect(sweep(at.place(body), at.path(path.x(), path.y(), path.z())), expected, at.scale);
}

/// About the z axis.
void expect_spin(const Result<Body>& body, double angle, const Expected& expected) {
  for (const Setting& at : settings())
    expect(spin(at.place(body), at.axis(z_axis.origin, z_axis.direction), angle), expected,
           at.scale);
}

Result<Body> profile(const std::vector<Vec2>& corners) {
  return make_sheet(polygon_contour(corners), xz_plane);
}

FaceId face_at(const Body& body, const Vec3& point) {
  return Locator::make(body)->nearest_face(point).face;
}

/// A unit square, with a whisker at one corner and a lone point beside it.
Body mixed_body() {
  Builder builder;
  History history;
  const Body square = *make_sheet(rectangle_contour({1, 0}, {2, 1}), xz_plane);
  detail::Copier(square, builder, history).copy(FaceId(0));
  add_straight_edge(builder, VertexId(1), builder.add_vertex({3, 0, 0}));
  builder.add_vertex({5, 0, 0});
  return *std::move(builder).build();
}

TEST_CASE("sweeping raises a point to a wire, a sheet and a solid") {
  const Body edge = sweep(*make_minimum({1, 1, 1}), {2, 0, 0})->body;
  expect(edge, {wire, "0 1 2"});
  expect_sweep(edge, {1, 3, 0}, {sheet, "1 4 4", "P", 0, 6});
  const Body square = sweep(edge, {0, 3, 0})->body;
  expect_sweep(square, {1, 1, 4}, {solid, "6 12 8", "PPPPPP", 24});
  expect_sweep(square, {0, 0, -4}, {solid, "6 12 8", "PPPPPP", 24, 52});
}

TEST_CASE("swept curves give the simplest surface") {
  const Result<Body> ring = make_wire(Circle{}, {0, 2 * pi});
  expect_sweep(ring, {0, 0, -2}, {sheet, "1 2 0", "C", 0, 4 * pi});
  expect_sweep(ring, {1, 0, 2}, {sheet, "1 2 0", "E"});
  expect_sweep(make_wire(Circle{}, {0.5, 1}), {3, 0, 0},
               {sheet, "1 4 4", "P", 0, 3 * (std::sin(1) - std::sin(0.5))});
  expect_sweep(polyline({{0, 0, 0}, {3, 0, 0}, {0, 4, 0}, {0, 0, 0}}), {0, 0, 1},
               {sheet, "3 9 6", "PPP", 0, 12});
  expect_sweep(make_disc(1), {1, 0, 2}, {solid, "3 2 0", "EPP", 2 * pi});
  expect_sweep(make_wire(Ellipse{{}, 2, 1}, {0, 1}), {0, 0, 1}, {sheet, "1 4 4", "E"});
}

TEST_CASE("holes, curved faces and folds sweep into solids") {
  Contour plate = rectangle_contour({0, 0}, {10, 4});
  plate.holes = {reversed(circle_contour({2, 2}, 1).outer)};
  expect_sweep(make_sheet(plate), {0, 0, 2}, {solid, "7 14 8", "CPPPPPP", 80 - 2 * pi});
  expect_sweep(make_sheet(Sphere{}, {0, 2 * pi}, {pi / 6, pi / 2}), {0, 0, 0.2},
               {solid, "3 2 0", "CSS", 0.15 * pi});
  const Body roof = sweep(*polyline({{0, 0, 0}, {1, 0, 1}, {3, 0, 0}}), {0, 2, 0})->body;
  expect_sweep(roof, {0, 0, 0.5}, {solid, "10 20 12", "", 3});
}

TEST_CASE("spinning points and wires") {
  expect_spin(make_minimum({1, 0, 0}), 2 * pi, {wire, "0 1 0"});
  expect_spin(make_minimum({1, 0, 0}), -1, {wire, "0 1 2"});
  const Result<Body> cup = polyline({{0, 0, 0}, {3, 0, 0}, {3, 0, 1}, {6, 0, 5}});
  expect_spin(cup, 2 * pi, {sheet, "3 3 0", "CKP", 0, 60 * pi});
  expect_spin(cup, 1, {sheet, "3 9 7", "CKP", 0, 30});
  expect_spin(polyline({{0, 0, 4}, {3, 0, 0}, {0, 0, -4}}), 2 * pi,
              {sheet, "2 1 2", "KK", 0, 30 * pi});
  const Result<Body> meridian = make_wire(Circle{xz_plane, 2}, {-pi / 2, pi / 2});
  expect_spin(meridian, 2 * pi, {sheet, "1 0 0", "S", 0, 16 * pi});
  expect_spin(meridian, 5, {sheet, "1 2 2", "S", 0, 40});
  expect_spin(polyline({{1, -1, -1}, {1, 1, 1}}), 2 * pi, {sheet, "1 2 0", "R"});
}

TEST_CASE("spun sheets have the volume of Pappus") {
  const Result<Body> square = profile({{1, 0}, {3, 0}, {3, 1}, {1, 1}});
  expect_spin(square, 2 * pi, {solid, "4 4 0", "CCPP", 8 * pi});
  for (const double angle : {1.0, -pi, 6.0})
    expect_spin(square, angle, {solid, "6 12 8", "CCPPPP", 4 * std::abs(angle)});
  const Result<Body> hinged = profile({{0, 0}, {2, 0}, {2, 1}, {0, 1}});
  expect_spin(hinged, 2 * pi, {solid, "3 2 0", "CPP", 4 * pi});
  for (const double angle : {1.0, pi, -5.0})
    expect_spin(hinged, angle, {solid, "5 9 6", "CPPPP", 2 * std::abs(angle)});
  expect_spin(profile({{0, 0}, {3, -1}, {3, 1}}), 1, {solid, "5 8 5", "CKKPP", 6});

  Contour washer = circle_contour({5, 0}, 2);
  washer.holes = {reversed(circle_contour({5, 0}, 1).outer)};
  expect_spin(make_sheet(washer, xz_plane), 2 * pi, {solid, "2 0 0", "TT", 30 * pi * pi});
  expect_spin(make_sheet(washer, xz_plane), 2, {solid, "4 4 0", "PPTT", 30 * pi});
}

TEST_CASE("a general body stays general") {
  expect_sweep(mixed_body(), {0, 2, 0}, {general, "7 16 12", "", 2, 12});
  Body roof = sweep(*polyline({{1, 0, 0}, {2, 1, 0}, {3, 0, 0}}), {0, 0, 1})->body;
  detail::Access::tables(roof).marked_general = true;
  expect_sweep(roof, {0, 1, 0}, {general, "11 20 12", "", 2});
  expect_spin(mixed_body(), 1, {general, "7 16 12", "", 1.5});
  expect_spin(mixed_body(), 2 * pi, {general, "5 6 0", "", 3 * pi});
}

TEST_CASE("a face of a solid extends it") {
  const Body block = *make_block(2, 2, 2);
  const std::array top{FaceId(1)};
  for (const Setting& at : settings()) {
    const Body placed = at.place(block);
    expect(sweep_faces(placed, top, at.path(1, 0, 3)), {solid, "10 20 12", "", 20}, at.scale);
    expect(sweep_faces(at.place(make_cylinder(1, 1)), top, at.path(0, 0, 2)),
           {solid, "4 3 0", "CCPP", 3 * pi}, at.scale);
    expect(spin_faces(placed, top, at.axis({3, 0, 2}, {0, 1, 0}), 1), {solid, "10 20 12", "", 20},
           at.scale);
    expect(spin_faces(placed, top, at.axis({1, 0, 2}, {0, 1, 0}), 2), {solid, "9 17 10", "", 16},
           at.scale);
  }
  const std::array corner{FaceId(1), face_at(block, {1, 0, 1})};
  expect(sweep_faces(block, corner, {1, 0, 1}), {solid, "12 24 14", "", 16});
  const Result<EditedBody> grown = sweep_faces(block, top, {0, 0, 1});
  CHECK(grown->history.fate(FaceId(0)) == Fate::kept);
  CHECK(grown->history.fate(FaceId(1)) == Fate::modified);
  CHECK(grown->history.images(FaceId(1))[0] == face_at(grown->body, {0, 0, 3}));
  CHECK(grown->history.images(RegionId(1)).size() == 1);
}

TEST_CASE("each lateral is reported with the entity that it came from") {
  const Body square = *profile({{1, 0}, {3, 0}, {3, 1}, {1, 1}});
  for (const Result<EditedBody>& grown :
       {sweep(square, {0, 1, 1}), spin(square, z_axis, 1), spin(square, z_axis)}) {
    const Locator locator = *Locator::make(grown->body);
    std::set<Entity> walls;
    std::set<Entity> rails;
    bool has_region = false;
    for (const Generation& made : grown->history.generations()) {
      has_region = has_region || made.product == Entity(RegionId(1));
      const auto edge = made.source.as<EdgeId>();
      const auto vertex = made.source.as<VertexId>();
      if (const auto wall = made.product.as<FaceId>(); wall && edge) {
        walls.insert(wall);
        CHECK(locator.domain(wall).classify(point_on(square, edge, 0.5), 1e-9) !=
              PointLocation::outside);
      } else if (const auto rail = made.product.as<EdgeId>(); rail && vertex) {
        rails.insert(rail);
        CHECK(point_on(grown->body, rail, 0).isApprox(square.point(vertex)));
      }
    }
    CHECK(walls.size() == 4);
    CHECK(rails.size() == 4);
    CHECK(has_region);
  }
}

TEST_CASE("the axis rules") {
  const std::string clash = "self_intersection";
  const Result<EditedBody> pinched = spin(*polyline({{1, 0, 1}, {0, 0, 0}, {1, 0, -1}}), z_axis);
  CHECK(refusal(pinched) == clash);
  CHECK(pinched.error().entities == std::vector<Entity>{VertexId(1)});
  CHECK(refusal(spin(*make_minimum({0, 0, 1}), z_axis)) == clash);
  CHECK(refusal(spin(*polyline({{-1, 0, 0}, {2, 0, 1}}), z_axis, 1)) == clash);
  CHECK(refusal(spin(*polyline({{0, 0, 0}, {0, 0, 1}}), z_axis, 1)) == clash);
  CHECK(refusal(spin(*profile({{0, 0}, {3, -1}, {3, 1}}), z_axis)) == clash);
  CHECK(refusal(spin(*make_disc(1, xz_plane), z_axis, 1)) == clash);
  CHECK(refusal(spin(*make_sheet(circle_contour({1, 0}, 1), xz_plane), z_axis)) == clash);
}

TEST_CASE("what would move along or through itself is refused") {
  const std::string bad = "invalid_argument";
  const std::string clash = "self_intersection";
  const Body disc = *make_disc(1);
  CHECK(refusal(sweep(disc, {1, 1, 0})) == bad);
  CHECK(refusal(sweep(disc, Vec3::Zero())) == bad);
  CHECK(refusal(sweep(disc, {NAN, 0, 1})) == bad);
  CHECK(refusal(spin(disc, z_axis, 1)) == bad);
  CHECK(refusal(spin(disc, {{5, 0, 0}, Vec3::UnitY()}, 7)) == bad);
  CHECK(refusal(sweep(*polyline({{0, 0, 0}, {1, 0, 0}}), {2, 0, 0})) == bad);
  CHECK(refusal(sweep(*make_wire(Circle{}, {0, 2 * pi}), {2, 0, 0})) == bad);
  CHECK(refusal(sweep(Body(), {0, 0, 1})) == "wrong_body_type");
  CHECK(refusal(sweep(solid_box(), {0, 0, 1})) == "wrong_body_type");
  CHECK(refusal(sweep(*polyline({{0, 0, 0}, {2, 1, 0}, {0, 2, 0}}), {0, 5, 0})) == clash);
  CHECK(refusal(sweep(*make_sheet(Cylinder{}, {0, 3}, {0, 1}), {1, 0, 0})) == clash);
  CHECK(refusal(spin(*polyline({{1, 0, 0}, {3, 0, 2}, {3, 1, 0}, {1, 1, 2}}), z_axis)) == clash);

  const Body hook = voxels({{0, 0, 0}, {1, 0, 0}, {1, 0, 1}, {1, 0, 2}, {0, 0, 2}});
  const std::array floor{face_at(hook, {0.5, 0.5, 1})};
  expect(sweep_faces(hook, floor, {-0.2, 0, 0.5}), {solid, "", "", 5.5});
  CHECK(refusal(sweep_faces(hook, floor, {-0.2, 0, 1.5})) == clash);
  CHECK(refusal(sweep_faces(hook, floor, {0.2, 0, 0.5})) == clash);
  CHECK(refusal(sweep_faces(hook, floor, {0, 0, 0.5})) == clash);
  CHECK(refusal(sweep_faces(hook, floor, {0, 0, -0.5})) == clash);
  CHECK(refusal(sweep_faces(hook, std::array{FaceId(99)}, {0, 0, 1})) == "no_such_entity");
}

}  // namespace breptopo::sweep_test
