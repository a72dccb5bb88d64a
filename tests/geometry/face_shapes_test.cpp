#include "support/trimmed_faces.hpp"

#include <breptopo/geometry/project.hpp>

namespace breptopo::face_shapes_test {

using namespace test::trimmed;
using enum LoopKind;

bool everywhere(const Vec3&) { return true; }

TEST_CASE("a plate with a round hole") {
  const Pieces square = polygon({{-2, -2, 0}, {2, -2, 0}, {2, 2, 0}, {-2, 2, 0}});
  BoundaryPiece scratch = segment({1.2, 0, 0}, {1.5, 0, 0});
  scratch.orientation = Orientation::internal;
  const BoundaryPiece vertex{.point = {1.5, 1.5, 0}};
  check_face({Plane{}, false, {{backwards(ring({0, 0, 0}, 1))}, square, {scratch}, {vertex}}},
             {16 - pi,
              [](const Vec3& p) { return p.norm() > 1 && p.cwiseAbs().maxCoeff() < 2; },
              {inner, outer, embedded, point},
              {-3, 3},
              {-3, 3}});
}

TEST_CASE("a ring thinner than the sag of its samples") {
  check_face({Plane{}, false, {{ring({0, 0, 0}, 1)}, {backwards(ring({0, 0, 0}, 0.999))}}},
             {pi * (1 - 0.999 * 0.999),
              [](const Vec3& p) { return p.norm() > 0.999 && p.norm() < 1; },
              {outer, inner},
              {0.997, 1.001},
              {-0.03, 0.03},
              1e-8});
}

TEST_CASE("a tube, with or without a seam and traces") {
  const auto holds = [](const Vec3& p) { return p.z() > 0 && p.z() < 2; };
  const BoundaryPiece bottom{Circle{}, {0, 2 * pi}};
  const BoundaryPiece top{Circle{{{0, 0, 2}}}, {0, 2 * pi}, Orientation::reversed};
  const BoundaryPiece seam = segment({1, 0, 0}, {1, 0, 2});
  Expected expected{4 * pi, holds, {winding, winding}, {0, 2 * pi}, {-1, 3}};
  check_face({Cylinder{}, false, {{top}, {bottom}}}, expected);
  expected.kinds = {outer};
  check_face({Cylinder{}, false, {{bottom, seam, top, backwards(seam)}}}, expected);
  check_face({Cylinder{},
              false,
              {{traced(bottom, {4 * pi, 0}, {6 * pi, 0}), traced(seam, {2 * pi, 0}, {2 * pi, 2}),
                top, traced(backwards(seam), {0, 0}, {0, 2})}}},
             expected);
}

TEST_CASE("a tube cut at a slant") {
  const Frame slant = Frame::about({0, 0, 2}, {-1, 0, 1}, {1, 0, 1});
  BoundaryPiece top{Ellipse{slant, std::sqrt(2), 1}, {0, 2 * pi}, Orientation::reversed};
  // The ellipse is exact, so it counts for more than a crude trace.
  top.trace = {SplineCurve{{1, {0, 0, 1, 2, 2}}, {{0, 3, 0}, {pi, 1.1, 0}, {2 * pi, 3, 0}}},
               {0, 2}};
  check_face({Cylinder{}, false, {{ring({0, 0, 0}, 1)}, {top}}},
             {4 * pi,
              [](const Vec3& p) { return p.z() > 0 && p.z() < 2 + p.x(); },
              {winding, winding},
              {0, 2 * pi},
              {-1, 4}});
}

TEST_CASE("a helical strip of three turns") {
  const Surface tube = Cylinder{};
  const Pieces loop{image(tube, {0, 0}, {6 * pi, 3}), segment({1, 0, 3}, {1, 0, 3.4}),
                    image(tube, {6 * pi, 3.4}, {0, 0.4}), segment({1, 0, 0.4}, {1, 0, 0})};
  const auto holds = [](const Vec3& p) {
    const double above = p.z() - (std::atan2(-p.y(), -p.x()) + pi) / (2 * pi);
    return above > 0 && above < 3 && std::fmod(above, 1) < 0.4;
  };
  check_face({tube, false, {loop}}, {2.4 * pi, holds, {outer}, {0, 2 * pi}, {-0.5, 4}});
}

TEST_CASE("a whole sphere in every style") {
  check_face({Sphere{}}, {4 * pi, everywhere, {}});
  const BoundaryPiece seam = meridian(0);
  check_face({Sphere{}, false, {{seam, backwards(seam)}}}, {4 * pi, everywhere, {outer}});
  const Vec2 low(0, -pi / 2);
  const Vec2 high(0, pi / 2);
  const Vec2 turn(2 * pi, 0);
  check_face({Sphere{},
              false,
              {{traced({}, low, low + turn), traced(seam, low + turn, high + turn),
                traced({}, high + turn, high), traced(backwards(seam), low, high)}}},
             {4 * pi, everywhere, {outer}});
}

TEST_CASE("a circle on a sphere bounds a cap or its complement") {
  for (const Vec3& axis : {Vec3(0, 0, 1), Vec3(1, 0, 0), Vec3(0.6, 0, -0.8)}) {
    const BoundaryPiece rim = ring(0.6 * axis, 0.8, axis);
    const bool winds = axis.z() != 0;
    check_face(
        {Sphere{}, false, {{rim}}},
        {0.8 * pi, [&](const Vec3& p) { return p.dot(axis) > 0.6; }, {winds ? winding : outer}});
    check_face(
        {Sphere{}, false, {{backwards(rim)}}},
        {3.2 * pi, [&](const Vec3& p) { return p.dot(axis) < 0.6; }, {winds ? winding : inner}});
  }
}

TEST_CASE("loops through the poles of a sphere") {
  check_face({Sphere{}, false, {{ring({0, 0, 0}, 1, {1, 0, 0})}}},
             {2 * pi, [](const Vec3& p) { return p.x() > 0; }, {outer}});
  check_face({Sphere{}, false, {{meridian(1.5 * pi), backwards(meridian(0))}}},
             {3 * pi, [](const Vec3& p) { return p.x() < 0 || p.y() > 0; }, {outer}});
  const Vec3 axis(0.8, 0, 0.6);
  check_face({Sphere{}, false, {{ring(0.6 * axis, 0.8, axis)}}},
             {0.8 * pi, [&](const Vec3& p) { return p.dot(axis) > 0.6; }, {outer}});
}

TEST_CASE("a cone on either nappe, with or without a vertex at its apex") {
  const Surface cone = Cone{{}, 0, pi / 4};
  const auto holds = [](const Vec3& p) { return p.z() > 0 && p.z() < 1; };
  Expected expected{std::sqrt(2) * pi, holds, {winding, point}, {0, 2 * pi}, {-2, 2}};
  check_face({cone, false, {{backwards(ring({0, 0, 1}, 1))}}}, expected);
  check_face({cone, false, {{backwards(ring({0, 0, 1}, 1))}, {BoundaryPiece{}}}}, expected);
  expected.holds = [&](const Vec3& p) { return holds(-p); };
  check_face({cone, false, {{ring({0, 0, -1}, 1)}}}, expected);
}

TEST_CASE("bands of a torus") {
  const Surface torus = Torus{};
  const auto check = [&](const std::vector<Pieces>& loops, double area, const auto& holds) {
    check_face({torus, false, loops}, {area, holds, {winding, winding}, {0, 2 * pi}, {0, 2 * pi}});
  };
  check({}, 8 * pi * pi, everywhere);
  check({{ring({0, 0, 0}, 1)}, {backwards(ring({0, 0, 0}, 3))}}, 4 * pi * pi,
        [](const Vec3& p) { return p.z() < 0; });
  check({{ring({2, 0, 0}, 1, {0, -1, 0})}, {ring({0, 2, 0}, 1, {-1, 0, 0})}}, 6 * pi * pi,
        [](const Vec3& p) { return p.x() < 0 || p.y() < 0; });
  check({{image(torus, {0, 0}, {2 * pi, 2 * pi})}, {image(torus, {2 * pi, 2 * pi + 2}, {0, 2})}},
        8 * pi, [&](const Vec3& p) {
          const Vec2 uv = parameters_of(torus, p);
          return std::fmod(uv.y() - uv.x() + 8 * pi, 2 * pi) < 2;
        });
}

TEST_CASE("the apple of a torus that crosses its axis") {
  const double tip = 2 * pi / 3;
  check_face({Torus{{}, 1, 2}},
             {8 * pi * (tip + 2 * std::sin(tip)), everywhere, {}, {0, 2 * pi}, {-tip, tip}});
}

TEST_CASE("a spun profile that meets its axis") {
  const Line axis{Vec3::Zero(), Vec3::UnitZ()};
  check_face({SpunSurface{Line{{1, 0, 0}, Vec3(-1, 0, 1).normalized()}, axis},
              false,
              {{ring({0, 0, 0}, 1)}}},
             {std::sqrt(2) * pi,
              [](const Vec3& p) { return p.z() > 0 && p.z() < 1; },
              {winding},
              {0, 2 * pi},
              {-1, 3}});
  // A whole circle sweeps the sphere twice, and only the trace tells which sheet is meant.
  const double v = std::asin(0.6);
  const BoundaryPiece rim = traced({Circle{{{0, 0, 0.6}}, 0.8}, {0, 2 * pi}}, {0, v}, {2 * pi, v});
  check_face({SpunSurface{meridian(0).curve, axis}, false, {{rim}}},
             {0.8 * pi, [](const Vec3& p) { return p.z() > 0.6; }, {winding}});
}

/// The unit circle as a spline that closes without being periodic.
SplineCurve spline_circle() {
  SplineCurve circle{{2, {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}}, {}};
  for (int i = 0; i <= 8; ++i) {
    const double weight = i % 2 == 0 ? 1 : std::sqrt(0.5);
    circle.poles.emplace_back(Vec3(std::cos(i * pi / 4), std::sin(i * pi / 4), 0) / weight);
    circle.weights.push_back(weight);
  }
  return circle;
}

TEST_CASE("a closed swept spline") {
  check_face({SweptSurface{spline_circle()},
              false,
              {{ring({0, 0, 0}, 1)}, {backwards(ring({0, 0, 2}, 1))}}},
             {4 * pi,
              [](const Vec3& p) { return p.z() > 0 && p.z() < 2; },
              {winding, winding},
              {0, 4},
              {-1, 3},
              1e-7});
}

TEST_CASE("a spline cone that closes in v, and has its pole at the end of u") {
  const SplineCurve circle = spline_circle();
  SplineSurface cone{{1, {0, 0, 1, 1}}, circle.basis, circle.poles, circle.weights};
  cone.poles.resize(18, Vec3::UnitZ());
  cone.weights.insert(cone.weights.end(), circle.weights.begin(), circle.weights.end());
  const double whole = std::sqrt(2) * pi;
  const BoundaryPiece waist = ring({0, 0, 0.5}, 0.5);
  const auto above = [](const Vec3& p) { return p.z() > 0.5; };
  check_face({cone, true, {{waist}}}, {whole / 4, above, {winding}, {0, 1}, {0, 4}, 1e-7});
  check_face({cone, false, {{waist}}},
             {3 * whole / 4, std::not_fn(above), {winding}, {0, 1}, {0, 4}, 1e-7});
}

TEST_CASE("a loop that runs where a spline folds onto itself") {
  // The side v = 0 runs out along x and back.
  const SplineSurface folded{{1, {0, 0, 1, 2, 2}},
                             {1, {0, 0, 1, 1}},
                             {{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}, {0, 0, 0}, {0, 0, 1}}};
  for (const double u : {0.2, 0.6, 1.0, 1.4}) {
    const Vec2 a(u, 0);
    const Vec2 b(u + 0.4, 0);
    const Vec2 c(u + 0.2, 0.5);
    Pieces loop{image(folded, a, b), image(folded, b, c), image(folded, c, a)};
    for (int start = 0; start < 3; ++start) {
      const auto domain = FaceDomain::make({folded, false, {loop}});
      CHECK(domain->classify(Vec2(u + 0.2, 0.1), 1e-7) == PointLocation::inside);
      CHECK(domain->classify(Vec2(1.8 - u, 0.1), 1e-7) == PointLocation::outside);
      std::rotate(loop.begin(), loop.begin() + 1, loop.end());
    }
  }
}

}  // namespace breptopo::face_shapes_test
