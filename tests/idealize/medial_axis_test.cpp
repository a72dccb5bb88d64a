#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/idealize/medial_axis.hpp>
#include <breptopo/idealize/mid_line.hpp>

#include <doctest/doctest.h>
#include <support/contours.hpp>

#include <algorithm>
#include <numbers>
#include <string>
#include <vector>

#ifndef MEDIAL_ROUNDS
#define MEDIAL_ROUNDS 3
#endif

namespace breptopo::medial_axis_test {

using doctest::Approx;
using std::numbers::pi;
using test::filleted_polygon;
using test::with_hole;

Contour bar(double x0, double y0, double x1, double y1) {
  return rectangle_contour({x0, y0}, {x1, y1});
}
Contour united(const std::vector<Contour>& parts) { return contour_union(parts)->at(0); }
Contour tube(double outer, double inner) {
  return with_hole(circle_contour({0, 0}, outer), circle_contour({0, 0}, inner));
}
Contour i_section(double r) {
  return filleted_polygon({{-25, 0, 0},
                           {25, 0, 0},
                           {25, 6, 0},
                           {2, 6, r},
                           {2, 94, r},
                           {25, 94, 0},
                           {25, 100, 0},
                           {-25, 100, 0},
                           {-25, 94, 0},
                           {-2, 94, r},
                           {-2, 6, r},
                           {-25, 6, 0}});
}
Contour angle(double inner, double outer) {
  return filleted_polygon(
      {{0, 0, outer}, {40, 0, 0}, {40, 2, 0}, {2, 2, inner}, {2, 30, 0}, {0, 30, 0}});
}

/// Every disc touches the boundary from inside, and the graph has one cycle for each hole.
void check_axis(const Contour& contour, const MedialAxis& axis) {
  CHECK(axis.branches.size() + 1 == axis.vertices.size() + contour.holes.size());
  const std::vector<ContourSegment> segments = all_segments(contour);
  double worst = std::abs(boundary_distance(contour, axis.largest.center) - axis.largest.radius);
  for (const MedialBranch& branch : axis.branches) {
    const MedialDisc& middle = branch.discs[branch.discs.size() / 2];
    CHECK(classify(contour, middle.center) != PointLocation::outside);
    for (const MedialDisc& disc : {branch.discs.front(), middle, branch.discs.back()}) {
      worst = std::max(worst, std::abs(boundary_distance(contour, disc.center) - disc.radius));
      for (const MedialSide& side : branch.sides)
        worst =
            std::max(worst, std::abs(segments[side.segment].distance(disc.center) - disc.radius));
    }
  }
  CHECK(worst < 1e-5 * axis.largest.radius);
}

TEST_CASE("the medial axis has exact branches and the largest inscribed disc") {
  struct Case {
    Contour contour;
    std::size_t branches;
    double diameter;
  };
  const auto half = ContourSegment::arc({0, 0}, {2, 0}, pi);
  const std::vector<Case> cases = {
      {bar(0, 0, 10, 2), 5, 2},
      {bar(0, 0, 2, 2), 4, 2},
      {circle_contour({1, 2}, 3), 0, 6},
      {{{half, ContourSegment::arc({0, 0}, half.end, pi)}}, 0, 4},
      {{{half, ContourSegment::line(half.end, half.start)}}, 1, 2},
      {tube(10, 8), 1, 2},
      {with_hole(circle_contour({0, 0}, 10), circle_contour({1, 0}, 7)), 1, 4},
      {polygon_contour({{0, 0}, {4, 0}, {0, 3}}), 3, 2},
      {filleted_polygon({{0, 0, 1}, {9, 0, 1}, {9, 2, 1}, {0, 2, 1}}), 1, 2},
      {{{ContourSegment::line({0, 1}, {0, 0}), ContourSegment::line({0, 0}, {1, 0}),
         ContourSegment::arc({1, 1}, {1, 0}, -pi / 2)}},
       3,
       6 - 4 * std::sqrt(2.0)},
      {angle(0, 0), 9, 8 - 4 * std::sqrt(2.0)},
      {i_section(8), 19, 116.0 / 11}};
  test::Random random(3);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    for (int round = 0; round < MEDIAL_ROUNDS; ++round) {
      CAPTURE(i);
      CAPTURE(round);
      const double scale = round == 0 ? 1 : random.uniform(0.1, 10);
      const Contour contour =
          round == 0 ? cases[i].contour
                     : transformed(cases[i].contour, test::random_similarity(random, scale));
      const MedialAxis axis = *medial_axis(contour);
      CHECK(axis.branches.size() == cases[i].branches);
      CHECK(axis.largest_diameter() / scale == Approx(cases[i].diameter).epsilon(1e-7));
      check_axis(contour, axis);
    }
  }
  const ContourSegment ring = medial_axis(tube(10, 8))->branches.at(0).curve.value();
  CHECK(ring.radius() == Approx(9).epsilon(1e-12));
  CHECK(std::abs(ring.sweep) == 2 * pi);
}

TEST_CASE("the medial axis survives input that misleads the Voronoi library") {
  const Contour ribs = united(
      {bar(10, 30, 40, 33), bar(20, 28.5, 30, 31), bar(20, 30, 21, 40), bar(30, 30, 31, 50)});
  check_axis(ribs, *medial_axis(ribs));
  CHECK(medial_axis(ribs)->largest_diameter() == Approx(4.5));
}

TEST_CASE("the medial axis refuses what it cannot handle") {
  CHECK(medial_axis(polygon_contour({{0, 0}, {2, 2}, {2, 0}, {0, 2}})).error().code ==
        ErrorCode::self_intersection);
  CHECK(medial_axis(with_hole(bar(0, 0, 4, 4), polygon_contour({{0, 2}, {2, 1}, {2, 3}})))
            .error()
            .code == ErrorCode::unsupported);
}

struct Profile {
  std::string name;
  Contour contour;
  std::size_t walls;
  std::size_t arcs;
  std::ptrdiff_t junctions;
  double length;
  double wall_area;
};

std::vector<Profile> profiles() {
  const double rib = 10;
  return {
      {"strip", bar(0, 0, 20, 2), 1, 0, 0, 20, 40},
      {"slot", filleted_polygon({{0, 0, 1}, {9, 0, 1}, {9, 2, 1}, {0, 2, 1}}), 1, 0, 0, 9, 18},
      {"I", i_section(0), 5, 0, 2, 194, 976},
      {"rolled I", i_section(8), 5, 0, 2, 194, 976},
      {"L", angle(0, 0), 2, 0, 0, 68, 136},
      {"rolled L", angle(3, 0), 2, 0, 0, 68, 136},
      {"bent sheet", angle(3, 5), 3, 1, 0, 60 + 2 * pi, 120 + 4 * pi},
      {"channel", united({bar(0, 0, 40, 2), bar(0, 0, 4, 21), bar(36, 0, 40, 21)}), 3, 0, 0, 76,
       232},
      {"T", united({bar(-20, 0, 20, 2), bar(-3, 0, 3, 31)}), 3, 0, 1, 70, 260},
      {"cross", united({bar(-20, -1, 20, 1), bar(-2, -15, 2, 15)}), 4, 0, 1, 70, 200},
      {"staggered ribs", united({bar(-20, -1, 20, 1), bar(-2, 0, 0, 15), bar(0.2, -15, 2.2, 0)}), 5,
       0, 2, 70, 140},
      {"ribs off an end", united({bar(0, 8, 20, 10), bar(0, 9, 2, 30), bar(-2, 0, 0, 10)}), 4, 0, 1,
       51, 102},
      {"joggle", united({bar(0, 0, 22, 2), bar(18, 2, 40, 4)}), 2, 0, 0, 40, 80},
      {"box", with_hole(bar(0, 0, 30, 20), bar(2, 2, 28, 18)), 4, 0, 0, 92, 184},
      {"rolled box",
       with_hole(filleted_polygon({{0, 0, 4}, {30, 0, 4}, {30, 20, 4}, {0, 20, 4}}),
                 filleted_polygon({{2, 2, 2}, {28, 2, 2}, {28, 18, 2}, {2, 18, 2}})),
       8, 4, 0, 68 + 6 * pi, 136 + 12 * pi},
      {"tube", tube(10, 8), 1, 1, 0, 18 * pi, 36 * pi},
      {"foil tube", tube(100, 99.95), 1, 1, 0, 199.95 * pi, 9.9975 * pi},
      {"half tube", contour_intersection(tube(10, 8), bar(-20, 0, 20, 20))->at(0), 1, 1, 0, 9 * pi,
       18 * pi},
      {"finned tube", united({tube(10, 8), bar(9, -1, 19, 1)}), 2, 1, 1, 18 * pi + rib,
       36 * pi + 2 * rib},
      {"step", united({bar(0, 0, 30, 4), bar(30, 0, 50, 2)}), 2, 0, 0, 50, 160},
      {"notch", contour_difference(bar(0, 0, 30, 2), circle_contour({12, 2}, 0.3))->at(0), 1, 0, 0,
       30, 60},
      {"taper", polygon_contour({{0, -2}, {40, -1}, {40, 1}, {0, 2}}), 1, 0, 0, 40,
       4800 / std::hypot(40, 1)}};
}

TEST_CASE("the mid-line of a profile is the same in every position") {
  test::Random random(5);
  for (const Profile& profile : profiles()) {
    for (int round = 0; round < MEDIAL_ROUNDS; ++round) {
      CAPTURE(profile.name);
      CAPTURE(round);
      const double scale = round == 0 ? 1 : random.uniform(0.1, 10);
      const Contour contour =
          round == 0 ? profile.contour
                     : transformed(profile.contour, test::random_similarity(random, scale));
      const auto line = mid_line(contour);
      CAPTURE(line.error().message);
      CHECK(line);
      if (!line) continue;
      double length = 0;
      std::size_t arcs = 0;
      std::vector<int> degree(line->vertices.size());
      for (const MidLineWall& wall : line->walls) {
        length += wall.curve.length();
        arcs += wall.curve.is_arc() ? 1 : 0;
        for (const std::size_t vertex : wall.vertices) ++degree[vertex];
        CHECK((wall.curve.start - line->vertices[wall.vertices[0]]).norm() < 1e-9);
        CHECK((wall.curve.end - line->vertices[wall.vertices[1]]).norm() < 1e-9);
      }
      CHECK(line->walls.size() == profile.walls);
      CHECK(arcs == profile.arcs);
      CHECK(std::ranges::count_if(degree, [](int d) { return d > 2; }) == profile.junctions);
      CHECK(length / scale == Approx(profile.length).epsilon(1e-7));
      CHECK(line->wall_area / (scale * scale) == Approx(profile.wall_area).epsilon(1e-7));
    }
  }
}

TEST_CASE("walls at a thickness step share a line and record their offsets") {
  const MidLine line = *mid_line(united({bar(0, 0, 30, 4), bar(30, 0, 50, 2)}));
  CHECK(line.vertices.size() == 3);
  CHECK(line.walls.size() == 2);
  for (const Vec2& vertex : line.vertices) CHECK(vertex.y() == Approx(1));
  for (const MidLineWall& wall : line.walls) {
    CHECK(wall.curve.length() == Approx(wall.thickness > 3 ? 30 : 20));
    CHECK(1 + wall.offset * wall.curve.tangent(0).x() == Approx(wall.thickness / 2));
  }
  CHECK(line.contour_area == Approx(160));
}

TEST_CASE("an eccentric tube gets a fitted circle") {
  const MidLine line =
      *mid_line(with_hole(circle_contour({0, 0}, 10), circle_contour({0.3, 0}, 9)));
  CHECK(line.walls.size() == 1);
  CHECK(line.wall_area == Approx(19 * pi).epsilon(0.01));
}

TEST_CASE("contours without clear walls have no mid-line") {
  for (const Contour& blob : {bar(0, 0, 5, 5), bar(0, 0, 7, 5), circle_contour({0, 0}, 4),
                              polygon_contour({{0, 0}, {9, 1}, {11, 7}, {4, 10}, {-2, 5}}),
                              united({circle_contour({0, 0}, 20), bar(0, -1, 30, 1)})})
    CHECK(mid_line(blob).error().code == ErrorCode::unsupported);
  CHECK(mid_line(bar(0, 0, 20, 2), {.max_taper = -1}).error().code == ErrorCode::invalid_argument);
}

}  // namespace breptopo::medial_axis_test
