#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/geometry/contour_simplify.hpp>
#include <breptopo/geometry/contour_validation.hpp>
#include <breptopo/geometry/segment_intersection.hpp>

#include <doctest/doctest.h>
#include <support/contours.hpp>

#include <limits>
#include <numbers>
#include <vector>

#ifndef CONTOUR_ROUNDS
#define CONTOUR_ROUNDS 30
#endif

namespace breptopo::contour_test {

using doctest::Approx;
using std::numbers::pi;
using test::with_hole;
using Contours = std::vector<Contour>;
using Segment = ContourSegment;

double total_area(const Contours& contours) {
  double sum = 0;
  for (const Contour& contour : contours) sum += area(contour);
  return sum;
}

bool covers(const Contours& contours, const Vec2& p) {
  return std::ranges::any_of(
      contours, [&](const Contour& c) { return classify(c, p) == PointLocation::inside; });
}

TEST_CASE("contour measures match closed forms") {
  const Contour half{{Segment::arc({5, 1}, {7, 1}, pi), Segment::line({3, 1}, {7, 1})}};
  CHECK(area(half) == Approx(2 * pi));
  CHECK(perimeter(half) == Approx(2 * pi + 4));
  CHECK(centroid(half).isApprox(Vec2(5, 1 + 8 / (3 * pi))));
  CHECK(second_moments(half)(0, 0) == Approx(2 * pi));
  CHECK(second_moments(half)(1, 1) == Approx(16 * (pi / 8 - 8 / (9 * pi))));
  CHECK(bounding_box(half).isApprox(Box2(Vec2(3, 1), Vec2(7, 3))));
  CHECK(centroid(mirrored(half, {0, 1}, {2, 0})).isApprox(Vec2(5, 1 - 8 / (3 * pi))));
  CHECK(second_moments(polygon_contour({{0, 0}, {0, 3}, {2, 0}}))(0, 1) == Approx(-0.5));

  const Contour plate = with_hole(rectangle_contour({-3, -2}, {3, 2}), circle_contour({0, 0}, 1));
  CHECK(second_moments(plate)(1, 1) == Approx(32 - pi / 4));
  CHECK(classify(plate, {0, 0}) == PointLocation::outside);
  CHECK(classify(plate, {-2, 0}) == PointLocation::inside);
  CHECK(classify(plate, {-2, 1}) == PointLocation::inside);
  CHECK(classify(plate, {0, 1 + 1e-7}) == PointLocation::boundary);
  CHECK(classify(plate, interior_point(plate), {0.4}) == PointLocation::inside);
  CHECK(boundary_distance(plate, {6, 6}) == Approx(5));
}

TEST_CASE("contour segments cross, touch and overlap") {
  const Segment circle = Segment::arc({0, 0}, {1, 0}, 2 * pi);
  CHECK(intersect(circle, Segment::line({-2, 0}, {2, 0})).points.size() == 2);
  CHECK(intersect(circle, Segment::line({-2, 1 - 1e-7}, {2, 1 - 1e-7})).points.size() == 1);
  CHECK(intersect(circle, Segment::line({-2, 1.1}, {2, 1.1})).points.empty());
  CHECK(
      intersect(circle, Segment::arc({0, 2}, {3, 2}, -2 * pi)).points.at(0).isApprox(Vec2(0, -1)));
  const auto lines = intersect(Segment::line({0, 0}, {3, 0}), Segment::line({5, 1e-7}, {1, 0}));
  CHECK(lines.points.empty());
  CHECK(lines.overlaps.at(0).length() == Approx(2));
  CHECK(intersect(circle.part(0, 0.75), circle.part(0.5, 1.25)).overlaps.size() == 2);
  CHECK(intersect(circle.part(0, 0.5), circle.part(0.5, 1)).points.size() == 2);
  CHECK(Segment::through({1, 0}, {0, 1}, {0, -1}).sweep == Approx(1.5 * pi));
  CHECK(Segment::through({1, 0}, {0, 1}, {0, -1}).center.norm() < 1e-12);
}

TEST_CASE("contour validation names the fault") {
  const Contour square = rectangle_contour({0, 0}, {4, 4});
  const auto fails = [](const Contour& contour, ErrorCode code) {
    const auto result = validate(contour);
    return !result && result.error().code == code;
  };
  CHECK(validate(with_hole(square, circle_contour({1, 2}, 1))));
  CHECK(fails({}, ErrorCode::invalid_geometry));
  CHECK(fails({reversed(square.outer)}, ErrorCode::invalid_topology));
  CHECK(fails({{square.outer[0], square.outer[1]}}, ErrorCode::invalid_topology));
  CHECK(fails(polygon_contour({{0, 0}, {2, 2}, {2, 0}, {0, 2}}), ErrorCode::self_intersection));
  CHECK(fails(with_hole(square, circle_contour({0, 2}, 1)), ErrorCode::self_intersection));
  CHECK(fails(with_hole(square, circle_contour({9, 2}, 1)), ErrorCode::self_intersection));
  CHECK(fails(with_hole(square, circle_contour({2, 2}, 2)), ErrorCode::invalid_topology));
  CHECK(fails(circle_contour({0, 0}, std::numeric_limits<double>::quiet_NaN()),
              ErrorCode::invalid_geometry));
}

TEST_CASE("contours simplify, and compare as point sets") {
  const Contour split = polygon_contour({{1, 0}, {2, 0}, {2, 1}, {2, 2}, {0, 2}, {0, 0}});
  CHECK(simplified(split).outer.size() == 4);
  CHECK(*same_region(split, rectangle_contour({0, 1e-7}, {2, 2})));
  CHECK_FALSE(*same_region(split, rectangle_contour({0, 1e-5}, {2, 2})));
  const Contour halves{{Segment::arc({0, 0}, {0, 1}, pi), Segment::arc({0, 0}, {0, -1}, pi)}};
  CHECK(simplified(halves).outer.size() == 1);
  CHECK(*same_region(halves, circle_contour({1e-7, 0}, 1)));
}

TEST_CASE("contour Booleans treat contact as the normal case") {
  const Contour square = rectangle_contour({0, 0}, {2, 2});
  const Contour disc = circle_contour({1, 1}, 1);
  CHECK(contour_union(square, rectangle_contour({2 + 1e-7, 0}, {3, 2}))->at(0).outer.size() == 4);
  CHECK(contour_union(square, rectangle_contour({2, 2}, {3, 3}))->size() == 2);
  CHECK(contour_difference(square, disc)->size() == 4);
  CHECK(contour_difference(square, square)->empty());
  CHECK(contour_intersection(square, disc)->at(0).outer.size() == 1);
  CHECK(contour_difference(disc, circle_contour({1.5, 1}, 0.5))->at(0).holes.size() == 1);
  CHECK(*contains(square, disc));
  CHECK_FALSE(*contains(disc, square));
  CHECK(*overlap_area(disc, circle_contour({3, 1}, 1)) == 0);
  CHECK(*overlap_area(disc, circle_contour({2, 1}, 1)) == Approx(2 * pi / 3 - std::sqrt(0.75)));
  CHECK_FALSE(contour_union(Contour{{square.outer[0]}}));
}

TEST_CASE("a contour union keeps a part that hangs on a contact as small as the tolerance") {
  test::Random random(11);
  const Contour rounded = test::filleted_polygon({{0, 1, 1}, {3, 1, 1}, {3, 3, 0}, {0, 3, 1}});
  const Contours exact = {circle_contour({2, 3}, 2), rectangle_contour({2, 0}, {5, 1}), rounded};
  const double expected = total_area(*contour_union(exact));
  for (int round = 0; round < 10 * CONTOUR_ROUNDS; ++round) {
    Contours shaken = exact;
    for (Contour& part : shaken)
      part = transformed(part, Eigen::Affine2d(Eigen::Translation2d(random.point(1e-6).head<2>())));
    CHECK(total_area(*contour_union(shaken)) == Approx(expected));
  }
}

TEST_CASE("a contour Boolean drills many holes at once") {
  Contours drills;
  for (int i = 0; i < 300; ++i) drills.push_back(circle_contour({3 * i + 2, 2}, 1));
  const Contours plate = *contour_difference(rectangle_contour({0, 0}, {902, 4}), drills);
  CHECK(plate.at(0).holes.size() == 300);
  CHECK(total_area(plate) == Approx(3608 - 300 * pi));
}

Contour grid_shape(test::Random& random) {
  const auto pick = [&](std::size_t count) { return static_cast<double>(random.below(count)); };
  const double x = pick(5);
  const double y = pick(5);
  const double w = 1 + pick(3);
  const double h = 1 + pick(3);
  switch (random.below(5)) {
    case 0:
      return circle_contour({x, y}, w);
    case 1:
      return with_hole(circle_contour({x, y}, w + 1), circle_contour({x, y}, w));
    case 2:
      return polygon_contour({{x, y}, {x + w, y}, {x, y + h}});
    case 3:
      return test::filleted_polygon(
          {{x, y, 1}, {x + w + 1, y, 1}, {x + w + 1, y + h + 1, 0}, {x, y + h + 1, 1}});
    default:
      return rectangle_contour({x, y}, {x + w, y + h});
  }
}

TEST_CASE("contour Booleans obey inclusion-exclusion and agree with point tests") {
  test::Random random(7);
  for (int round = 0; round < CONTOUR_ROUNDS; ++round) {
    CAPTURE(round);
    const double scale = round % 3 == 0 ? 1 : random.uniform(0.2, 20);
    const Eigen::Affine2d map =
        round % 3 == 0 ? Eigen::Affine2d::Identity() : test::random_similarity(random, scale);
    Contours a;
    Contours b;
    for (int i = 0; i < 5; ++i) {
      Eigen::Affine2d shaken = map;
      if (round % 3 == 2) shaken.translation() += random.point(1e-7).head<2>();
      (i < 3 ? a : b).push_back(transformed(grid_shape(random), shaken));
    }
    const Contours either = *contour_union(a, b);
    const Contours both = *contour_intersection(a, b);
    const Contours only_a = *contour_difference(a, b);
    const double area_a = total_area(*contour_union(a));
    CHECK(total_area(either) + total_area(both) == Approx(area_a + total_area(*contour_union(b))));
    CHECK(total_area(only_a) + *overlap_area(a, b) == Approx(area_a));
    CHECK(*same_region(*contour_union(only_a, both), a));
    for (const Contours* result : {&either, &both, &only_a})
      for (const Contour& contour : *result) CHECK(validate(contour));
    for (int i = 0; i < 10; ++i) {
      const Vec2 p = map * Vec2(random.point(4).head<2>() + Vec2(3, 3));
      CHECK(covers(either, p) == (covers(a, p) || covers(b, p)));
      CHECK(covers(both, p) == (covers(a, p) && covers(b, p)));
      CHECK(covers(only_a, p) == (covers(a, p) && !covers(b, p)));
    }
  }
}

}  // namespace breptopo::contour_test
