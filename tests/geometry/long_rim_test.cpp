#include "support/trimmed_faces.hpp"

#include <breptopo/detail/trimming/make_outline.hpp>

namespace breptopo::test::long_rim_test {

using namespace trimmed;

/// The index that a long rim gets must change no answer.
void expect_same_answers(const TrimmedSurface& face, Interval u, Interval v) {
  const detail::trimming::Outline indexed = *detail::trimming::make_outline(face);
  REQUIRE(indexed.index);
  detail::trimming::Outline plain = indexed;
  plain.index = nullptr;
  Random random(3);
  int inside = 0;
  int near = 0;
  for (int probe = 0; probe < 150; ++probe) {
    const Vec2 uv(u.at(random.uniform(0, 1)), v.at(random.uniform(0, 1)));
    const Vec3 point = point_at(face.surface, uv);
    const Vec3 target = point + random.point(probe % 2 == 0 ? 0.1 : 30);
    CHECK(covers(indexed, uv) == covers(plain, uv));
    CHECK(is_near_boundary(indexed, point, 0.1) == is_near_boundary(plain, point, 0.1));
    CHECK(closest_on_boundary(indexed, target).distance ==
          doctest::Approx(closest_on_boundary(plain, target).distance).epsilon(1e-12));
    inside += covers(plain, uv) ? 1 : 0;
    near += is_near_boundary(plain, point, 0.1) ? 1 : 0;
  }
  CHECK((inside > 10 && inside < 140 && near > 0 && near < 150));
}

/// Square holes, in rows of eleven, that take up a quarter of a window of parameters.
TrimmedSurface with_holes(TrimmedSurface face, Interval u, Interval v) {
  for (int i = 0; i < 33; ++i) {
    const int row = i / 11;
    const auto corner = [&](int k) {
      return Vec2(u.at((i % 11 + (k % 4 < 2 ? 0 : 0.5)) / 11),
                  v.at((row + ((k + 1) % 4 < 2 ? 0.25 : 0.75)) / 3));
    };
    Pieces& loop = face.loops.emplace_back();
    for (int k = 0; k < 4; ++k) loop.push_back(image(face.surface, corner(k), corner(k + 1)));
  }
  return face;
}

/// A circle about the z axis in many arcs.
Pieces arcs(double height, double radius, int count) {
  Pieces loop;
  for (int i = 0; i < count; ++i) {
    loop.push_back(ring({0, 0, height}, radius));
    loop.back().interval = {2 * pi * i / count, 2 * pi * (i + 1) / count};
  }
  return loop;
}

TEST_CASE("a face with very many edges answers as one with few") {
  TrimmedSurface plate{Plane{}, false, {arcs(0, 8, 90)}};
  for (int i = 0; i < 25; ++i) {
    const int row = i / 5;
    plate.loops.push_back({backwards(ring({2.0 * (i % 5) - 4, 2.0 * row - 4, 0}, 0.8))});
  }
  expect_same_answers(plate, {-9, 9}, {-9, 9});
  expect_same_answers(flipped(plate), {-9, 9}, {-9, 9});

  const Interval turn{-0.1, 2 * pi - 0.1};
  const TrimmedSurface tube{
      Cylinder{{}, 2}, false, {arcs(0, 2, 70), {backwards(ring({0, 0, 3}, 2))}}};
  expect_same_answers(with_holes(tube, turn, {0, 3}), {-7, 14}, {-1, 4});
  expect_same_answers({Sphere{{}, 1}, false, {arcs(0.6, 0.8, 110)}}, turn, {-pi / 2, pi / 2});
  expect_same_answers(with_holes({Torus{{}, 3, 1}}, turn, {-1, 2 * pi - 1}), {-7, 7}, {-7, 7});
}

}  // namespace breptopo::test::long_rim_test
