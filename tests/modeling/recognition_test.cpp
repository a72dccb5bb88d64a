#include "support/made_bodies.hpp"

#include <breptopo/modeling/planar_sheets.hpp>
#include <breptopo/modeling/recognition.hpp>
#include <breptopo/modeling/sweep.hpp>

#include <cmath>
#include <numbers>

namespace breptopo::recognition_test {

using doctest::Approx;
using std::numbers::pi;
using test::Setting;

/// A corner of an outline, and the angle by which the way to the next one bends to the left.
struct Corner {
  double x = 0;
  double y = 0;
  double sweep = 0;
};

ContourLoop outline(const std::vector<Corner>& corners) {
  ContourLoop loop;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Corner& next = corners[(i + 1) % corners.size()];
    const Vec2 from(corners[i].x, corners[i].y);
    const Vec2 to(next.x, next.y);
    const Vec2 right(to.y() - from.y(), from.x() - to.x());
    const Vec2 via = (from + to + right * std::tan(corners[i].sweep / 4)) / 2;
    loop.push_back(corners[i].sweep == 0 ? ContourSegment::line(from, to)
                                         : ContourSegment::through(from, via, to));
  }
  return loop;
}

Body extruded(const Contour& contour) { return sweep(*make_sheet(contour), {0, 0, 10})->body; }

/// Returns the solid that an outline of radii and heights turns out.
Body turned(const std::vector<Corner>& corners) {
  return spin(*make_sheet({outline(corners)}), {Vec3::Zero(), Vec3::UnitY()})->body;
}

/// Returns the numbers of blend chains, chamfers and holes.
std::string counts(const Body& body, const RecognitionOptions& options = {}) {
  const RecognizedFeatures found = *recognize_features(body, options);
  return std::to_string(found.blends.size()) + ' ' + std::to_string(found.chamfers.size()) + ' ' +
         std::to_string(found.holes.size());
}

void expect_counts(const Body& body, const std::string& expected) {
  for (const Setting& at : test::settings()) CHECK(counts(at.place(body)) == expected);
}

Body bent_sheet() {
  return extruded({outline(
      {{30, 0}, {30, 2}, {5, 2, -pi / 2}, {2, 5}, {2, 30}, {0, 30}, {0, 5, pi / 2}, {5, 0}})});
}

TEST_CASE("plain shapes have no features") {
  expect_counts(*make_cylinder(2, 9), "0 0 0");
  expect_counts(*make_sphere(2), "0 0 0");
  expect_counts(*make_torus(5, 1), "0 0 0");
  expect_counts(*make_cone(3, 1, 4), "0 0 0");
  for (const int sides : {3, 5, 6, 8, 12}) expect_counts(*make_prism(5, 40, sides), "0 0 0");
  expect_counts(turned({{0, 0}, {20, 0}, {20, 4}, {5, 4}, {5, 12}, {0, 12}}), "0 0 0");
  CHECK(counts(Body()) == "0 0 0");
}

TEST_CASE("the round ends of a slot are neither blends nor holes") {
  const ContourLoop slot = outline({{10, 8}, {30, 8, pi}, {30, 12}, {10, 12, pi}});
  expect_counts(extruded({slot}), "0 0 0");
  expect_counts(extruded({rectangle_contour({0, 0}, {40, 20}).outer, {reversed(slot)}}), "0 0 0");
}

TEST_CASE("a bend of sheet metal is two blends that name each other") {
  for (const Setting& at : test::settings()) {
    const RecognizedFeatures found = *recognize_features(at.place(bent_sheet()));
    REQUIRE(found.blends.size() == 2);
    for (const BlendChainId id : found.blends.ids()) {
      const BlendChain& chain = found.blends[id];
      const BlendFace& face = chain.faces.at(0);
      CHECK(chain.radius.high / at.scale == Approx(chain.convexity == Convexity::convex ? 5 : 3));
      CHECK(face.bend_partner == found.blends[BlendChainId(1 - id.index())].faces.at(0).face);
      CHECK(face.sides[0].supports.size() == 1);
      CHECK(face.sides[1].supports.size() == 1);
      CHECK(face.cross_edges.size() == 2);
      CHECK(!chain.closed);
    }
  }
}

TEST_CASE("the fillet round a boss is a closed chain of one face") {
  const Body boss = turned({{0, 0}, {20, 0}, {20, 4}, {7, 4, -pi / 2}, {5, 6}, {5, 12}, {0, 12}});
  for (const Setting& at : test::settings()) {
    const RecognizedFeatures found = *recognize_features(at.place(boss));
    REQUIRE(found.blends.size() == 1);
    const BlendChain& chain = found.blends[BlendChainId(0)];
    CHECK(chain.closed);
    CHECK(chain.convexity == Convexity::concave);
    CHECK(chain.radius.low / at.scale == Approx(2));
    CHECK(!chain.faces.at(0).bend_partner);
  }
}

TEST_CASE("of two blends that are tangent along their length, the smaller rolls on the larger") {
  const Body jog = extruded(
      {outline({{0, 0}, {40, 0}, {40, 5}, {22, 5, -pi / 2}, {20, 7, pi / 2}, {15, 12}, {0, 12}})});
  for (const Setting& at : test::settings()) {
    const RecognizedFeatures found = *recognize_features(at.place(jog));
    REQUIRE(found.blends.size() == 2);
    for (const BlendChain& chain : found.blends) {
      const int later = chain.convexity == Convexity::concave ? 1 : 0;
      CHECK(chain.order == later);
      CHECK(chain.rolls_on.size() == later);
    }
  }
}

TEST_CASE("the rim between two chamfers is no chamfer") {
  const Body disc = turned({{0, 0}, {18, 0}, {20, 2}, {20, 3}, {18, 5}, {0, 5}});
  for (const Setting& at : test::settings()) {
    const RecognizedFeatures found = *recognize_features(at.place(disc));
    CHECK(found.chamfers.size() == 2);
    for (const Chamfer& chamfer : found.chamfers)
      CHECK(chamfer.width / at.scale == Approx(std::sqrt(8.0)));
  }
  CHECK(counts(disc, {.max_width = 2.8}) == "0 0 0");
}

/// Checks the one hole in a disc of height 20. `profile` runs from its entry, at the top, down.
void expect_hole(std::vector<Corner> profile, const std::string& expected) {
  if (profile.back().x == 0) profile.push_back({0, 0});
  profile.insert(profile.end(), {{30, 0}, {30, 20}});
  const Body disc = turned(profile);
  for (const Setting& at : test::settings()) {
    const RecognizedFeatures found = *recognize_features(at.place(disc));
    REQUIRE(found.holes.size() == 1);
    const Hole& hole = found.holes[HoleId(0)];
    const auto size = [&](double value) { return std::to_string(std::lround(value / at.scale)); };
    std::string text = size(hole.diameter) + " x " + size(hole.depth) + ":";
    for (const HoleStep& step : hole.steps) {
      text += " " + std::string(to_string(step.kind)) + " " + size(step.diameter) + "-" +
              size(step.end_diameter) + " x " + size(step.depth) + ",";
    }
    CHECK(text + " " + std::string(to_string(hole.bottom)) == expected);
    CHECK((hole.axis.origin - at.placement() * Vec3(0, 20, 0)).norm() < 1e-6);
    CHECK(hole.axis.direction.dot(at.frame.y) == Approx(-1));
    CHECK(hole.exit.empty() == (hole.bottom != HoleBottom::through));
  }
}

TEST_CASE("holes have their steps and bottoms") {
  expect_hole({{2, 20}, {2, 10}, {0, 10}}, "4 x 10: bore 4-4 x 10, flat");
  expect_hole({{2, 20}, {2, 10}, {0, 9}}, "4 x 10: bore 4-4 x 10, conical");
  expect_hole({{2, 20}, {2, 10, -pi / 2}, {0, 8}}, "4 x 10: bore 4-4 x 10, round");
  expect_hole({{4, 20}, {4, 15}, {2, 15}, {2, 0}},
              "4 x 20: counterbore 8-8 x 5, bore 4-4 x 15, through");
  expect_hole({{4, 20}, {2, 18}, {2, 0}}, "4 x 20: countersink 8-4 x 2, bore 4-4 x 18, through");
  expect_hole({{3, 20}, {2, 0}}, "4 x 20: taper 6-4 x 20, through");
  expect_hole({{4, 20, pi / 2}, {3, 19}, {3, 10, -pi / 2}, {2, 9}, {0, 9}},
              "6 x 11: round 8-6 x 1, bore 6-6 x 9, round 6-4 x 1, flat");
}

TEST_CASE("a ring groove is no hole, and a drain is not part of its cup") {
  expect_counts(turned({{0, 0}, {20, 0}, {20, 9}, {12, 9}, {12, 5}, {9, 5}, {9, 9}, {0, 9}}),
                "0 0 0");
  const Body cup = turned({{1, 0}, {20, 0}, {20, 30}, {18, 30}, {18, 2}, {1, 2}});
  expect_counts(cup, "0 0 2");
  CHECK(recognize_features(cup, {.max_diameter = 2})->holes[HoleId(0)].faces.size() == 1);
}

TEST_CASE("recognition keeps to its limits, and can be cancelled") {
  const Body bend = bent_sheet();
  CHECK(counts(bend, {.max_radius = 3}) == "1 0 0");
  CHECK(counts(bend, {.max_radius = 2.99}) == "0 0 0");
  CHECK(test::refusal(recognize_features(bend, {.max_radius = -1})) == "invalid_argument");
  CHECK(test::refusal(recognize_features(bend, {.max_width = NAN})) == "invalid_argument");
  const Progress stop = [](std::string_view, double done) { return done < 0.5; };
  CHECK(test::refusal(recognize_features(bend, {.progress = stop})) == "cancelled");
}

}  // namespace breptopo::recognition_test
