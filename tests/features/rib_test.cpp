#include "support/made_bodies.hpp"
#include "support/sample_geometry.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/features/rib.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/imprint.hpp>
#include <breptopo/modeling/merge.hpp>
#include <breptopo/modeling/move_faces.hpp>
#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <doctest/doctest.h>

#include <cmath>
#include <map>
#include <numbers>
#include <string>
#include <vector>

namespace breptopo::test::rib_test {

constexpr double pi = std::numbers::pi;

Body bar(const Contour& section) { return sweep(*make_sheet(section), {0, 0, 50})->body; }
Body bar(const std::vector<Vec2>& corners) { return bar(polygon_contour(corners)); }

Body tee() {
  return bar({{-20, 0}, {20, 0}, {20, 5}, {3, 5}, {3, 25}, {-3, 25}, {-3, 5}, {-20, 5}});
}
Body i_beam() {
  return bar({{-20, 0},
              {20, 0},
              {20, 5},
              {3, 5},
              {3, 35},
              {20, 35},
              {20, 40},
              {-20, 40},
              {-20, 35},
              {-3, 35},
              {-3, 5},
              {-20, 5}});
}
/// A shaft of radius 10 with a rib 12 wide, whose sides may lean out to its tangents.
Body shaft(const std::vector<Vec2>& rib, bool in_halves = false) {
  const Vec2 left(-6, 8);
  const Vec2 right(6, 8);
  const double turn = 2 * pi - 2 * std::atan2(6, 8);
  ContourLoop loop{ContourSegment::arc({0, 0}, left, in_halves ? turn / 2 : turn)};
  if (in_halves) loop.push_back(ContourSegment::arc({0, 0}, {0, -10}, turn / 2));
  Vec2 from = right;
  for (const Vec2& to : rib) loop.push_back(ContourSegment::line(std::exchange(from, to), to));
  loop.push_back(ContourSegment::line(from, left));
  return bar(Contour{loop});
}

FaceId face_at(const Body& body, const Vec3& point) {
  return Locator::make(body)->nearest_face(point).face;
}
Result<SplitRib> split_at(const Body& body, const Vec3& point) {
  return split_rib(body, face_at(body, point), point, {.trace = true});
}
Result<EditedBody> move_at(const Body& body, const Vec3& point, double distance) {
  return move_faces(body, std::array{face_at(body, point)}, distance);
}

struct Outcome {
  std::size_t splits = 0;
  double area = 0;  ///< of the piece
  std::string split_counts;
  std::string pulled_counts;
  std::string pushed_counts;
};

void expect_rib(const Body& plain, const Vec3& point, const Outcome& outcome) {
  INFO(outcome.split_counts);
  const double volume = measure(plain)->volume;
  for (const Setting& setting : {settings()[0], settings()[2]}) {
    const Result<SplitRib> split = split_at(setting.place(plain), setting.placement() * point);
    REQUIRE(split.error().message == "");
    CHECK(split->splits == outcome.splits);
    expect(split->body, {BodyType::solid, outcome.split_counts, "", volume}, setting.scale);
    for (const double distance : {2.0, -0.5}) {
      expect(move_faces(split->body, split->piece, distance * setting.scale),
             {BodyType::solid, distance > 0 ? outcome.pulled_counts : outcome.pushed_counts, "",
              volume + distance * outcome.area},
             setting.scale);
    }
  }
}

TEST_CASE("the end face of an I-beam takes three passes") {
  const Body beam = i_beam();
  const Vec3 pick(-1, 18, 0);
  std::map<FaceId, std::string> names{{face_at(beam, pick), "FS"}};
  for (const auto& entry : std::map<std::string, Vec3>{{"F5", {-3, 20, 9}},
                                                       {"F6", {3, 20, 9}},
                                                       {"F1", {-9, 5, 9}},
                                                       {"F2", {9, 5, 9}},
                                                       {"F4", {-9, 35, 9}},
                                                       {"F8", {9, 35, 9}}}) {
    names[face_at(beam, entry.second)] = entry.first;
  }
  const SplitRib split = *split_at(beam, pick);
  const auto text_of = [&](const RibPass& pass) {
    std::string text;
    for (const RibVisit& visit : pass) {
      if (visit.rib_face != pass.front().rib_face) break;
      text += names[visit.neighbour] + ' ' + std::string(to_string(visit.verdict));
      text += visit.partner ? " with " + names[visit.partner] : ", ";
    }
    return text;
  };
  REQUIRE(split.passes.size() == 3);
  CHECK(text_of(split.passes[0]) == "F5 added, F6 added, F1 added, F2 paired with F1");
  CHECK(text_of(split.passes[1]) ==
        "F5 added, F6 added, F1 excluded, F2 excluded, F4 added, F8 paired with F4");
  CHECK(text_of(split.passes[2]) ==
        "F5 added, F6 added, F1 excluded, F2 excluded, F4 excluded, F8 excluded, ");
  CHECK(names[split.passes[2].at(6).rib_face] == "F5");
  CHECK(split.passes[0][2].distance == doctest::Approx(std::hypot(2, 13)));

  CHECK(split.cuts.size() == 2);
  for (const EdgeId cut : split.cuts) CHECK(split.history.of<EdgeId>().is_created(cut));
  CHECK(split.history.images(face_at(beam, pick)).size() == 3);
  CHECK(split.rib_faces.size() == 4);  // the web's two ends and two sides
  expect_rib(beam, pick, {2, 180, "16 38 24", "18 44 28", "14 36 24"});
}

TEST_CASE("ribs on planes are split, pulled and pushed") {
  expect_rib(tee(), {0, 15, 0}, {1, 120, "11 25 16", "12 28 18", "10 24 16"});
  expect_rib(tee(), {9, 2, 0}, {1, 200, "11 25 16", "10 24 16", "12 28 18"});
  expect_rib(*make_block(2, 3, 4), {0, 0, 0}, {0, 6, "6 12 8", "6 12 8", "6 12 8"});
  // One face lies on both sides of a rib that stops short.
  const Body tiled =
      voxels({{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {0, 0, 1}, {1, 0, 1}, {2, 0, 1}, {1, 1, 0}});
  expect_rib(merge(tiled)->body, {1.5, 1.5, 0}, {1, 1, "11 25 16", "12 28 18", "11 24 16"});
  expect_rib(tiled, {1.5, 1.5, 0}, {1, 1, counts_of(tiled), "", ""});
  CHECK(split_at(tiled, {0.5, 0.5, 0})->piece.size() == 3);
}

TEST_CASE("only the cuts that bound the picked piece are kept") {
  const Body stepped = bar({{-20, 0},
                            {20, 0},
                            {20, 5},
                            {8, 5},
                            {8, 10},
                            {2, 10},
                            {2, 40},
                            {-2, 40},
                            {-2, 10},
                            {-8, 10},
                            {-8, 5},
                            {-20, 5}});
  CHECK(split_at(stepped, {0, 30, 0})->splits == 1);
  CHECK(split_at(stepped, {0, 7, 0})->splits == 2);
  // A hole at the root parts one cut in two.
  Contour holed =
      polygon_contour({{-20, 0}, {20, 0}, {20, 5}, {3, 5}, {3, 25}, {-3, 25}, {-3, 5}, {-20, 5}});
  holed.holes.push_back(reversed(circle_contour({0, 5}, 1).outer));
  const Result<SplitRib> through = split_at(bar(holed), {0, 15, 0});
  CHECK(through->splits == 1);
  CHECK(through->cuts.size() == 2);
  expect_rib(bar(holed), {0, 15, 0}, {1, 120 - pi / 2, "12 29 18", "", ""});
}

TEST_CASE("a rib on a shaft is found however the cylinder is stored") {
  const double area = 12 * 12 - (100 * std::atan2(6, 8) - 48);
  expect_rib(shaft({{6, 20}, {-6, 20}}), {0, 15, 0}, {1, area, "7 13 8", "8 16 10", "7 13 9"});
  expect_rib(shaft({{6, 20}, {-6, 20}}, true), {0, 15, 0}, {1, area, "8 16 10", "", ""});
  expect_rib(shaft({{6, 20}, {-6, 20}}), {1, 0, 0}, {1, 100 * pi, "", "7 13 9", "8 16 10"});
  expect_rib(shaft({{6, 20}, {-6, 20}}, true), {1, 0, 0}, {1, 100 * pi, "", "", ""});
  CHECK(split_at(shaft({{0, 12.5}}), {0, 11, 0})->splits == 0);
  const Body rounded = bar(
      Contour{{ContourSegment::line({0, 0}, {30, 0}), ContourSegment::arc({30, 5}, {30, 0}, pi),
               ContourSegment::line({30, 10}, {0, 10}), ContourSegment::line({0, 10}, {0, 0})}});
  CHECK(split_at(rounded, {30, 5, 0})->splits == 0);
}

TEST_CASE("faces move through their whole length, round holes and into pockets") {
  const Body tube = sweep(*make_sheet(Contour{circle_contour({0, 0}, 3).outer,
                                              {reversed(circle_contour({0, 0}, 1).outer)}}),
                          {0, 0, 5})
                        ->body;
  for (const double distance : {2.0, -2.0})
    expect(move_at(tube, {2, 0, 5}, distance),
           {BodyType::solid, "4 4 0", "CCPP", 8 * pi * (5 + distance)});

  const Body marked =
      imprint_curve(*make_block(10, 10, 4), whole_curve(Circle{Frame{{0, 0, 4}}, 1}))->body;
  const Result<EditedBody> pocket = move_at(marked, {0, 0, 4}, -1);
  expect(pocket, {BodyType::solid, "8 14 8", "", 400 - pi});
  CHECK(pocket->history.fate(face_at(marked, {0, 0, 4})) == Fate::modified);
  expect(move_at(pocket->body, {0, 0, 3}, 0.5), {BodyType::solid, "8 14 8", "", 400 - pi / 2});
  expect(move_at(pocket->body, {0, 0, 3}, 1), {BodyType::solid, "6 12 8", "", 400});
  const Body frustum = *make_cone(4, 2, 3);
  expect(move_at(frustum, {0, 0, 3}, -1), {BodyType::solid, "4 3 0", "CKPP", 24 * pi});

  CHECK(refusal(move_at(marked, {0, 0, 4}, -4)) == "self_intersection");
  CHECK(refusal(move_at(marked, {0, 0, 4}, -5)) == "self_intersection");
  CHECK(refusal(move_at(frustum, {0, 0, 0}, -1)) == "self_intersection");
  CHECK(refusal(move_at(tube, {2, 0, 5}, -5)) == "self_intersection");
  CHECK(refusal(move_at(tube, {2, 0, 5}, -6)) == "self_intersection");
  CHECK(refusal(move_at(tube, {3, 0, 2}, 1)) == "unsupported");
  CHECK(refusal(move_at(tube, {2, 0, 5}, NAN)) == "invalid_argument");
}

TEST_CASE("a rib on a free-form face is cut along a spline") {
  const Surface ground = hills(3, 4);
  const SurfaceDomain domain = domain_of(ground);
  const Interval u = domain.u.interval;
  const Interval v = domain.v.interval;
  const auto at = [&](double a, double b) { return point_at(ground, {u.at(a), v.at(b)}); };
  const auto root = [&](double share) {
    return BoundedCurve{CurveOnSurface{Line{{u.at(share), 0, 0}, Vec3::UnitY()}, ground}, v};
  };
  const Body slab = sweep(*make_sheet(ground, u, v), {0, 0, -5})->body;
  const Body marked = imprint_curves(slab, std::array{root(0.3), root(0.7)})->body;
  const Body ribbed =
      merge(sweep_faces(marked, std::array{face_at(marked, at(0.5, 0.5))}, {0, 0, 6})->body)->body;

  const Result<SplitRib> split = split_at(ribbed, at(0.5, 0) + Vec3(0, 0, 3));
  REQUIRE(split.error().message == "");
  CHECK(split->splits == 1);
  CHECK(split->body.faces().size() == ribbed.faces().size() + 1);
  expect(split->body, {BodyType::solid, "", "", measure(ribbed)->volume});
  REQUIRE(split->cuts.size() == 1);
  const Curve& cut = split->body.curve(split->cuts[0]);
  CHECK(cut.get_if<SplineCurve>() != nullptr);
  for (const double share : {0.3, 0.41, 0.58, 0.7}) {
    const double t = parameter_of(cut, at(share, 0), split->body.interval(split->cuts[0]));
    CHECK(gap(point_at(cut, t), at(share, 0)) < 1e-6);
  }
}

TEST_CASE("a side face that narrows is cut back, and made good beside") {
  // The base of this rib rises away from its end.
  const Body ramp = bar({{0, 0}, {10, 0}, {10, 8}, {0, 3}});
  const std::array strips{line_segment({0, 3, 20}, {10, 8, 20}),
                          line_segment({0, 3, 24}, {10, 8, 24})};
  const Body marked = imprint_curves(ramp, strips)->body;
  const Body ribbed =
      merge(sweep_faces(marked, std::array{face_at(marked, {5, 5.5, 22})}, {0, 9, 0})->body)->body;
  const SplitRib split = *split_at(ribbed, {0, 8, 22});
  CHECK(split.splits == 1);
  const double volume = measure(ribbed)->volume;
  expect(move_faces(split.body, split.piece, 1), {BodyType::solid, "", "", volume + 36});
  // Inward, the top of the rib rises out of the way, and its sides end at the ramp.
  expect(move_faces(split.body, split.piece, -1), {BodyType::solid, "", "", volume - 36});
}

TEST_CASE("the rim of a moved face lives on in the history, unless it stays behind") {
  const auto expect_all_live_on = [](const Body& body, const EditedBody& moved, int new_edges) {
    const Relation<EdgeId>& edges = moved.history.of<EdgeId>();
    for (const EdgeId edge : body.edges()) CHECK(edges.images(edge).size() == 1);
    for (const VertexId vertex : body.vertices()) CHECK(moved.history.images(vertex).size() == 1);
    CHECK(std::ranges::count_if(moved.body.edges(),
                                [&](EdgeId edge) { return edges.is_created(edge); }) == new_edges);
  };
  for (const Body& body : {*make_block(4, 3, 5), *make_cylinder(2, 5)}) {
    for (const double distance : {2.0, -2.0}) {
      const EditedBody moved = *move_at(body, {0, 0, 5}, distance);
      expect_all_live_on(body, moved, 0);
      for (const FinId fin : body.fins(FaceId(1))) {
        REQUIRE(moved.history.fate(body.edge(fin)) == Fate::modified);
        const EdgeId image = moved.history.images(body.edge(fin)).front();
        CHECK(point_on(moved.body, image, 0.5).z() == doctest::Approx(5 + distance));
      }
    }
  }
  const Body frustum = *make_cone(3, 2, 5);
  expect_all_live_on(frustum, *move_at(frustum, {0, 0, 5}, 1), 1);
}

TEST_CASE("a move stops at whatever is in its way") {
  std::set<Cell> cells = block_of_cells(3, 3, 5);
  cells.erase({1, 1, 2});
  const Body hollow = merge(voxels(cells))->body;
  expect(move_at(hollow, {1, 1, 5}, -1), {BodyType::solid, "12 24 16", "", 35});
  for (const double distance : {-2.0, -2.5, -4.0})
    CHECK(refusal(move_at(hollow, {1, 1, 5}, distance)) == "self_intersection");
  const Body clamp =
      bar({{0, 0}, {9, 0}, {9, 3}, {7, 3}, {7, 1}, {1, 1}, {1, 6}, {12, 6}, {12, 7}, {0, 7}});
  CHECK(move_at(clamp, {8, 3, 9}, 2.9));
  for (const double distance : {3.0, 3.5, 9.0})
    CHECK(refusal(move_at(clamp, {8, 3, 9}, distance)) == "self_intersection");
}

TEST_CASE("a rib needs a solid, and can be cancelled") {
  const Body block = *make_block(1, 1, 1);
  CHECK(refusal(split_at(*make_disc(1), {0, 0, 0})) == "wrong_body_type");
  CHECK(refusal(split_rib(block, FaceId(6), {0, 0, 0})) == "no_such_entity");
  CHECK(refusal(split_rib(block, FaceId(0), {NAN, 0, 0})) == "invalid_geometry");
  CHECK(refusal(split_rib(block, FaceId(0), {0, 0, 0}, {.progress = [](std::string_view, double) {
                            return false;
                          }})) == "cancelled");
}

}  // namespace breptopo::test::rib_test
