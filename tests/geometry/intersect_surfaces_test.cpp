#include "support/random.hpp"
#include "support/sample_geometry.hpp"

#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/intersect_curve.hpp>
#include <breptopo/geometry/intersect_surfaces.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/geometry/transform.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <string>
#include <vector>

namespace breptopo::test::intersect_surfaces_test {

constexpr double pi = std::numbers::pi;
constexpr double tolerance = Tolerances().linear;

Frame along(const Vec3& axis, const Vec3& origin = Vec3::Zero()) {
  return Frame::about(origin, axis);
}
Box cube(const Vec3& centre, double reach) {
  const Vec3 corner(reach, reach, reach);
  return {centre - corner, centre + corner};
}
Vec3 at(const IntersectionCurve& piece, double share) {
  return point_at(piece.curve, piece.interval.at(share));
}
double distance_from(const IntersectionCurve& piece, const Vec3& point) {
  return gap(point_at(piece.curve, parameter_of(piece.curve, point, piece.interval)), point);
}

void expect_on_both(const IntersectionCurve& piece, const Surface& first, const Surface& second) {
  REQUIRE(!defect_of(piece.curve));
  double worst = 0;
  for (const double share : {0.0, 0.13, 0.37, 0.61, 0.88, 1.0})
    worst = std::max(
        {worst, distance_to(first, at(piece, share)), distance_to(second, at(piece, share))});
  CHECK(worst <= piece.deviation + tolerance / 100);
  CHECK(piece.deviation <= tolerance);
  if (piece.closed) CHECK(gap(at(piece, 0), at(piece, 1)) <= tolerance);
}

/// Returns a letter for each curve and a dot for each point, sorted. The letter is the first of the
/// type's name, and a capital if the curve is closed. Each tangential curve adds a tilde.
std::string summary(const SurfaceIntersection& found) {
  if (found.coincident) return "=";
  std::string text(found.points.size(), '.');
  for (const IntersectionCurve& piece : found.curves) {
    const Curve& curve = piece.curve;
    if (curve.get_if<Line>()) text += 'l';
    if (curve.get_if<Circle>()) text += piece.closed ? 'C' : 'c';
    if (curve.get_if<Ellipse>()) text += piece.closed ? 'E' : 'e';
    if (curve.get_if<Parabola>()) text += 'p';
    if (curve.get_if<Hyperbola>()) text += 'h';
    if (curve.get_if<SplineCurve>()) text += piece.closed ? 'S' : 's';
    if (piece.tangential) text += '~';
  }
  std::sort(text.begin(), text.end());
  return text;
}

struct Case {
  std::string name;
  Surface first;
  Surface second;
  std::string expected;
};

std::vector<Case> cases() {
  const Vec3 x = Vec3::UnitX();
  const Vec3 y = Vec3::UnitY();
  const Vec3 z = Vec3::UnitZ();
  const Surface pipe = Cylinder{{}, 2};
  const Surface cone = Cone{{}, 0, pi / 4};
  const Surface ring = Torus{{}, 5, 3};
  const Surface ball = Sphere{{}, 4};
  const SplineSurface dome{uniform_basis(2, 1),
                           uniform_basis(2, 1),
                           {{-4, -4, 0},
                            {-4, 0, 0},
                            {-4, 4, 0},
                            {0, -4, 0},
                            {0, 0, 4},
                            {0, 4, 0},
                            {4, -4, 0},
                            {4, 0, 0},
                            {4, 4, 0}}};
  const SplineCurve arch{uniform_basis(2, 1), {{-4, 0, 2}, {0, 0, 6}, {4, 0, 2}}};
  return {
      {"planes", Plane{}, Plane{along(x + y + z)}, "l"},
      {"parallel planes", Plane{}, Plane{along(z, z)}, ""},
      {"one plane", Plane{}, Plane{along(-z, x)}, "="},
      {"pipe across", pipe, Plane{}, "C"},
      {"pipe aslant", pipe, Plane{along(x + z)}, "E"},
      {"pipe along", pipe, Plane{along(x, x)}, "ll"},
      {"pipe on a table", pipe, Plane{along(x, 2 * x)}, "l~"},
      {"parallel pipes", pipe, Cylinder{along(-z, 2 * x), 1}, "ll"},
      {"pipe in a pipe", pipe, Cylinder{along(z, x), 1}, "l~"},
      {"mitre", pipe, Cylinder{along(x + z), 2}, "EE"},
      {"tee", pipe, Cylinder{along(x), 1}, "SS"},
      {"pipes that touch", pipe, Cylinder{along(x, 3 * y), 1}, "."},
      {"pipes that just cut", pipe, Cylinder{along(x, 2.99 * y), 1}, "S"},
      {"ellipse", cone, Plane{along(x + 4 * z, z)}, "E"},
      {"parabola", cone, Plane{along(x + z, z)}, "p"},
      {"hyperbola", cone, Plane{along(x, x)}, "hh"},
      {"rulings", cone, Plane{along(x)}, "ll"},
      {"ruling", cone, Plane{along(x + z)}, "l~"},
      {"apex", cone, Plane{along(x + 4 * z)}, "."},
      {"cone and pipe", cone, pipe, "CC"},
      {"parallel cones", cone, Cone{along(z, x), 0, pi / 4}, "hh"},
      {"balls", ball, Sphere{along(x, 3 * y), 2}, "C"},
      {"balls that touch", ball, Sphere{along(x, 6 * y), 2}, "."},
      {"ball in a pipe", Sphere{along(x), 2}, pipe, "C~"},
      {"Viviani", ball, Cylinder{along(z, 2 * x), 2}, "S"},
      {"over the poles", ball, Cylinder{along(z, x), 1}, "SS"},
      {"ring across", ring, Plane{}, "CC"},
      {"ring on a table", ring, Plane{along(z, 3 * z)}, "C~"},
      {"ring through", ring, Plane{along(x)}, "CC"},
      {"ring aside", ring, Plane{along(x, x)}, "SS"},
      {"Villarceau", ring, Plane{along(3 * x + 4 * z)}, "CC"},
      {"ball in a ring", ring, Sphere{along(z, 5 * x), 3}, "C~"},

      {"one ring", ring, Torus{along(-z), 5, 3}, "="},
      {"spline ball", spline_spin(spline_arc(2), spline_arc(4)), Plane{along(x + z)}, "C"},
      {"spun arch", SpunSurface{arch, {{0, 0, 0}, x}}, Cylinder{along(x), 3}, "CC"},
      {"swept arch", SweptSurface{arch, y}, Plane{along(z, 4 * z)}, "l~"},
      {"dome cut", dome, Plane{along(z, 0.5 * z)}, "S"},
      {"dome tip", dome, Plane{along(z, z)}, "."},
      {"dome to its borders", dome, Plane{along(x + y, x)}, "s"},
      {"one dome", dome, SplineSurface(dome), "="},
  };
}

TEST_CASE("two surfaces meet in the same curves however they are placed and scaled") {
  Random random(16);
  for (const Case& sample : cases()) {
    for (const double scale : {0.01, 1.0, 1000.0}) {
      INFO(sample.name, " at scale ", scale);
      Placement placement = scale == 1 ? Placement::Identity() : random.placement(scale < 1);
      placement.matrix() *= scale;
      const Surface first = transformed(sample.first, placement);
      const Surface second = transformed(sample.second, placement);
      const Box box = cube(placement.translation(), 12 * scale);
      const auto found = scale > 1 ? intersect(second, first, box) : intersect(first, second, box);
      REQUIRE(found.error().message == "");
      CHECK(summary(*found) == sample.expected);
      for (const IntersectionCurve& piece : found->curves) expect_on_both(piece, first, second);
      for (const Vec3& point : found->points)
        CHECK(distance_to(first, point) + distance_to(second, point) <= 2 * tolerance);
    }
  }
}

TEST_CASE("a piece of each branch is found again from points near it") {
  for (const Case& sample : cases()) {
    INFO(sample.name);
    const Box box = cube(Vec3::Zero(), 12);
    const SurfaceIntersection found = *intersect(sample.first, sample.second, box);
    if (found.curves.empty()) {
      CHECK(intersect_near(sample.first, sample.second, {1, 2, 3}, box).error().code ==
            ErrorCode::unsupported);
      continue;
    }
    const IntersectionCurve& whole = found.curves.back();
    const auto nearest = intersect_near(sample.first, sample.second,
                                        at(whole, 0.37) + Vec3(0.003, 0.002, 0.001), box);
    REQUIRE(nearest.error().message == "");
    CHECK(length_of(nearest->curve, nearest->interval) ==
          doctest::Approx(length_of(whole.curve, whole.interval)));
    CHECK(distance_from(*nearest, at(whole, 0.81)) <= 2 * tolerance);
    for (const double from : {0.08, 0.93}) {
      const auto piece = intersect_between(sample.first, sample.second, at(whole, from),
                                           at(whole, 0.37), at(whole, 1 - from));
      REQUIRE(piece.error().message == "");
      expect_on_both(*piece, sample.first, sample.second);
      CHECK(piece->tangential == whole.tangential);
      CHECK(gap(at(*piece, 0), at(whole, from)) <= 2 * tolerance);
      CHECK(gap(at(*piece, 1), at(whole, 1 - from)) <= 2 * tolerance);
      CHECK(distance_from(*piece, at(whole, 0.6)) <= 2 * tolerance);
    }
    if (!whole.closed) continue;
    CHECK(intersect_between(sample.first, sample.second, at(whole, 0.1), at(whole, 0.43),
                            at(whole, 0.1))
              ->closed);
  }
}

TEST_CASE("surfaces of every type that are moved to share a point have a branch through it") {
  Random random(17);
  const std::vector<Surface> surfaces = sample_surfaces();
  for (const Surface& first : surfaces) {
    const std::size_t partner = random.below(surfaces.size());
    INFO((&first - surfaces.data()), " with ", partner);
    const Vec3 point = point_at(first, random_parameters(first, random));
    Placement placement = random.placement(random.chance());
    const Surface& other = surfaces[partner];
    placement.pretranslate(point - placement * point_at(other, random_parameters(other, random)));
    const Surface second = transformed(other, placement);
    const auto found = intersect(first, second, cube(point + random.point(1), 1.5));
    REQUIRE(found.error().message == "");
    int through = 0;
    for (const IntersectionCurve& piece : found->curves) {
      expect_on_both(piece, first, second);
      through += static_cast<int>(distance_from(piece, point) <= tolerance);
    }
    CHECK(through == 1);
  }
}

TEST_CASE("a pipe touches its elbow in a circle, and crosses it in a loop") {
  Random random(19);
  std::vector<double> lengths;
  for (const bool mirrored : {false, true, false}) {
    const Placement placement = random.placement(mirrored);
    const Surface elbow = transformed(Surface(Torus{{}, 5, 3}), placement);
    const Surface pipe =
        transformed(Surface(Cylinder{along(Vec3::UnitY(), {5, 0, 0}), 3}), placement);
    const SurfaceIntersection found = *intersect(elbow, pipe, cube(placement.translation(), 12));
    // The loop may be cut in two where it meets the circle.
    CHECK(summary(found).front() == 'C');
    CHECK(std::ranges::count(summary(found), '~') == 1);
    double length = 0;
    for (const IntersectionCurve& piece : found.curves) {
      expect_on_both(piece, elbow, pipe);
      if (!piece.tangential) length += length_of(piece.curve, piece.interval);
    }
    lengths.push_back(length);
    CHECK(length > 30);
    CHECK(length == doctest::Approx(lengths.front()).epsilon(1e-3));
  }
}

TEST_CASE("patches that are sewn at a shallow angle meet along their borders") {
  // The gap is within the tolerance, but the tangent planes would cross far beyond the borders.
  const auto patch = [](double side) {
    SplineSurface spline{uniform_basis(1, 1), uniform_basis(2, 1), {}};
    for (const double x : {0.0, 10 * side}) {
      for (const double y : {-1.0, 0.0, 1.0})
        spline.poles.emplace_back(x, 10 * y, y * y + std::abs(x) / 50 + 4e-4 * side);
    }
    return spline;
  };
  const Surface left = patch(-1);
  const Surface right = patch(1);
  const Tolerances sewn{.linear = 1e-3};
  const SurfaceIntersection found = *intersect(left, right, cube(Vec3::Zero(), 20), sewn);
  REQUIRE(found.curves.size() == 1);
  const IntersectionCurve piece =
      *intersect_between(left, right, {0, -10, 1}, {0, 0, 0.5}, {0, 10, 1}, sewn);
  for (const Vec3& point : {Vec3(0, -10, 1), Vec3(0, 0, 0.5), Vec3(0, 10, 1)}) {
    CHECK(distance_from(found.curves[0], point) <= sewn.linear);
    CHECK(distance_from(piece, point) <= sewn.linear);
  }
  CHECK(intersect(left, right, cube(Vec3::Zero(), 20))->curves.empty());
}

TEST_CASE("a branch is followed over a crease, and through a pole") {
  const Surface roof = SweptSurface{
      SplineCurve{uniform_basis(1, 2), {{-4, 0, 0}, {0, 0, 1}, {4, 0, 0}}}, Vec3::UnitY()};
  const Surface chimney = Cylinder{{}, 2};
  const SurfaceIntersection found = *intersect(roof, chimney, cube(Vec3::Zero(), 5));
  REQUIRE(summary(found) == "S");
  expect_on_both(found.curves[0], roof, chimney);

  SplineCurve profile = spline_arc(2);
  for (Vec3& pole : profile.poles) pole.x() *= 2;
  const Surface egg = spline_spin(profile, spline_arc(4));
  const Surface plane = Plane{along({1, 2, 0})};
  const SurfaceIntersection meridian = *intersect(egg, plane, cube(Vec3::Zero(), 5));
  REQUIRE(summary(meridian) == "S");
  expect_on_both(meridian.curves[0], egg, plane);
}

TEST_CASE("a curve crosses, touches or lies in a surface") {
  const Circle circle{{}, 2};
  const Interval turn{0, 2 * pi};
  const CurveIntersection crossed = *intersect(circle, turn, Plane{along(Vec3::UnitY())});
  REQUIRE(crossed.hits.size() == 2);
  CHECK(crossed.hits[1].t == doctest::Approx(pi));
  CHECK(!crossed.hits[1].tangential);

  const CurveIntersection touched = *intersect(Ellipse{{}, 3, 2}, turn, Cylinder{{}, 2});
  REQUIRE(touched.hits.size() == 2);
  CHECK(touched.hits[0].t == doctest::Approx(pi / 2));
  CHECK(touched.hits[0].tangential);
  CHECK(touched.overlaps.empty());
  CHECK(intersect(Ellipse{{}, 3, 2}, turn, Cylinder{{}, 2.00001})->hits.size() == 4);
  CHECK(intersect(Ellipse{{}, 3, 2}, turn, Cylinder{{}, 1.99999})->hits.empty());

  CHECK(intersect(circle, turn, Torus{{}, 3, 1})->overlaps == std::vector{turn});
  const Surface wall = SweptSurface{spline_arc(1), Vec3::UnitZ()};
  const CurveIntersection shared = *intersect(Circle{{}, 1}, {-1, 3}, wall);
  CHECK(shared.hits.empty());
  REQUIRE(shared.overlaps.size() == 1);
  CHECK(std::abs(shared.overlaps[0].low) <= 2 * tolerance);
  CHECK(shared.overlaps[0].high == doctest::Approx(pi / 2));
}

TEST_CASE("a curve of any type that is moved onto a surface hits it there") {
  Random random(18);
  const std::vector<Curve> curves = sample_curves();
  for (const Surface& surface : sample_surfaces()) {
    const Curve& original = curves[random.below(curves.size())];
    const Interval interval = finite_part(domain_of(original));
    const double t = interval.at(random.uniform(0.1, 0.9));
    Placement placement = random.placement();
    placement.pretranslate(point_at(surface, random_parameters(surface, random)) -
                           placement * point_at(original, t));
    const Curve curve = transformed(original, placement);
    const CurveIntersection found = *intersect(curve, interval, surface);
    int there = 0;
    for (const CurveHit& hit : found.hits) {
      CHECK(gap(point_at(curve, hit.t), point_at(surface, hit.uv)) <= tolerance);
      there += static_cast<int>(gap(point_at(curve, hit.t), point_at(curve, t)) <= tolerance);
    }
    CHECK(there == 1);
  }
}

TEST_CASE("an intersection refuses what it cannot use") {
  const Box box = cube(Vec3::Zero(), 5);
  const Surface pipe = Cylinder{{}, 2};
  const Surface branch = Cylinder{along(Vec3::UnitX()), 1};
  CHECK(intersect(pipe, Surface(), box).error().code == ErrorCode::invalid_geometry);
  CHECK(intersect(pipe, branch, Box()).error().code == ErrorCode::invalid_argument);
  CHECK(intersect(pipe, branch, box, {.linear = 0}).error().code == ErrorCode::invalid_argument);
  CHECK(intersect_near(pipe, branch, {NAN, 0, 0}, box).error().code == ErrorCode::invalid_argument);
  CHECK(intersect(Line(), {0, INFINITY}, pipe).error().code == ErrorCode::invalid_argument);
  // The ends lie on different loops.
  CHECK(intersect_between(pipe, branch, {2, 0, 1}, {2, 0, -1}, {-2, 0, 1}).error().code ==
        ErrorCode::unsupported);
}

}  // namespace breptopo::test::intersect_surfaces_test
