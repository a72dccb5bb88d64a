#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/core/entity.hpp>
#include <breptopo/detail/numeric/least_squares.hpp>
#include <breptopo/detail/numeric/minima.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/quadrature.hpp>
#include <breptopo/detail/numeric/roots.hpp>
#include <breptopo/detail/planar/contour_chaining.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <doctest/doctest.h>

#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::numeric_test {

struct Sample {
  double t;
};

Sample sample_at(double t) { return {t}; }

TEST_CASE("bisection ends on the side where the predicate holds, in either direction") {
  const double below = detail::bisect(0, 2, 40, [](double t) { return t * t < 2; });
  const double above = detail::bisect(2, 0, 40, [](double t) { return t * t > 2; });
  CHECK(below * below < 2);
  CHECK(above * above > 2);
  CHECK(above - below < 1e-11);
}

TEST_CASE("the Illinois rule stops where its caller says") {
  const auto miss = [](double allowed) {
    const auto f = [](Sample s) { return std::exp(s.t) - 2; };
    const auto is_done = [&](double, double newest) { return std::abs(newest) <= allowed; };
    return std::abs(f(detail::bracketed_root(Sample{0}, Sample{3}, sample_at, f, is_done)));
  };
  CHECK(miss(1e-14) <= 1e-14);
  CHECK(miss(0.1) <= 0.1);
  CHECK(miss(0.1) > 1e-14);
}

TEST_CASE("Newton's method stays in its bracket where plain steps would diverge") {
  const Interval bracket{-10, 30};
  const double root = detail::newton_root(bracket, 20, {}, [&](double t) {
    CHECK(bracket.contains(t));
    return detail::NewtonSample{std::atan(t - 1), 1 / (1 + (t - 1) * (t - 1))};
  });
  CHECK(std::abs(root - 1) < 1e-14);
}

TEST_CASE("the sign changes of a polynomial are found in order, within the reach") {
  const detail::Quartic p{4, 0, -5, 0, 1};
  const std::vector<double> expected{-2, -1, 1, 2};
  const std::vector<double> roots = detail::sign_changes(p, 3);
  REQUIRE(roots.size() == expected.size());
  for (std::size_t i = 0; i < roots.size(); ++i) CHECK(std::abs(roots[i] - expected[i]) < 1e-13);
  CHECK(detail::sign_changes(p, 1.5).size() == 2);
  CHECK(detail::sign_changes({1, 0, 1, 0, 0}, 3).empty());
  CHECK(detail::sign_changes({}, 3).empty());
}

TEST_CASE("the minimisers find the bottom of a valley, also at a kink or an end") {
  const auto kink = [](double t) { return std::abs(t - 0.3); };
  CHECK(std::abs(detail::valley_bottom({0, 1}, kink) - 0.3) < 1e-12);
  CHECK(std::abs(detail::valley_bottom({1, 2}, kink) - 1) < 1e-12);
  const auto is_lower = [&](Sample a, Sample b) { return kink(a.t) < kink(b.t); };
  const Sample best = detail::golden_section_search({0, 1}, Sample{0.5}, 40, sample_at, is_lower);
  CHECK(std::abs(best.t - 0.3) < 1e-7);
}

TEST_CASE("the quadrature rules are exact for polynomials, and halving handles a steep function") {
  CHECK(std::abs(detail::gauss_integral({0, 2}, [](double t) { return std::pow(t, 9); }) - 102.4) <
        1e-11);
  const detail::Estimate quintic = detail::kronrod_estimate(
      {0, 1},
      [](double t) -> detail::Integrals { return detail::Integrals::Constant(std::pow(t, 5)); });
  CHECK(std::abs(quintic.value[0] - 1.0 / 6) < 1e-14);
  CHECK(quintic.error.norm() < 1e-14);

  const auto steep = [](double t) { return -1 / t; };
  const double rough = detail::gauss_integral({1, 100}, steep);
  CHECK(std::abs(rough + std::log(100.0)) > 0.1);
  CHECK(std::abs(detail::refined_integral({1, 100}, rough, 1e-9, 10, steep) + std::log(100.0)) <
        1e-9);
}

TEST_CASE("a damped step splits a conflict, and leaves a free direction alone") {
  detail::DampedLeastSquares conditions(1e-9);
  conditions.require({1, 0, 0}, 1);
  conditions.require({1, 0, 0}, 3);
  conditions.require({0, 2, 0}, -2);
  CHECK((conditions.step() - Vec3(2, -1, 0)).norm() < 1e-8);
}

TEST_CASE("periodic values move by whole periods") {
  CHECK(detail::period_index(-0.5, 4) == -1);
  CHECK(detail::period_index(4, 4) == 1);
  CHECK(detail::whole_periods(11, 4) == 8);
  CHECK(detail::wrap_from(-6, 1, 4) == 2);
  CHECK(detail::wrap_from(5, 1, 4) == 1);
  CHECK(detail::shift_towards(1, 12, 4) == 12);
  CHECK(detail::shortest_offset(7, 4) == -1);
}

TEST_CASE("directions are parallel within the given angle, whatever their sense") {
  const Vec3 leaning = Vec3(5e-6, 0, -1).normalized();
  CHECK_FALSE(detail::are_parallel(Vec3::UnitZ(), leaning));
  CHECK(detail::are_parallel(Vec3::UnitZ(), leaning, detail::max_tilt));
}

TEST_CASE("sorting removes repeats of ids, and of numbers within a gap") {
  std::vector<FaceId> faces{FaceId(), FaceId(7), FaceId(2), FaceId(7)};
  detail::sort_unique(faces);
  CHECK(faces == std::vector{FaceId(2), FaceId(7), FaceId()});
  std::vector<double> values{3, 1.25, 1, 2};
  detail::sort_unique(values, [](double a, double b) { return b - a < 0.5; });
  CHECK(values == std::vector<double>{1, 2, 3});
}

TEST_CASE("a box tree lists the boxes within a margin in ascending order") {
  std::vector<Box2> boxes(10);
  for (int i = 1; i < 10; ++i) boxes[i] = Box2(Vec2(10 - i, 0), Vec2(10.5 - i, 1));
  const detail::BoxTree<2> tree(boxes);
  CHECK(tree.meeting(Box2(Vec2(5, 1))) == std::vector<std::size_t>{5});
  CHECK(tree.meeting(Box2(Vec2(5, 2)), 1) == std::vector<std::size_t>{4, 5, 6});
  CHECK(tree.meeting(Box2(Vec2(5, 2)), 100).size() == 9);  // the empty box is never found
}

TEST_CASE("the kept faces of an overlay come back united, or one by one") {
  const std::vector outer{circle_contour({0, 0}, 2)};
  const std::vector inner{circle_contour({0, 0}, 1)};
  const auto overlay = detail::planar::overlay(outer, inner, 1e-6);
  REQUIRE(overlay);
  const detail::planar::Membership in_outer = [](bool inside, bool) { return inside; };
  const std::vector<Contour> united = detail::planar::kept_contours(*overlay, in_outer);
  REQUIRE(united.size() == 1);
  CHECK(united[0].holes.empty());
  const std::vector<Contour> faces = detail::planar::kept_faces(*overlay, in_outer);
  REQUIRE(faces.size() == 2);
  CHECK(faces[0].holes.size() + faces[1].holes.size() == 1);
  CHECK(area(faces[0]) + area(faces[1]) == doctest::Approx(area(united[0])));
}

}  // namespace breptopo::numeric_test
