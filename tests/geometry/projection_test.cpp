#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/project.hpp>

#include <doctest/doctest.h>

namespace breptopo::projection_test {

TEST_CASE("points project on both sides of where a spun profile crosses its axis") {
  const Surface cone =
      SpunSurface{Line{{1, 0, 0}, Vec3(-1, 0, 1).normalized()}, {Vec3::Zero(), Vec3::UnitZ()}};
  for (int step = -10; step < 40; ++step) {
    const Vec2 uv(2, 0.07 * step);
    CHECK((parameters_of(cone, point_at(cone, uv)) - uv).norm() < 1e-8);
  }
}

TEST_CASE("points project onto their own side of a long, narrow fold") {
  SplineSurface strip{{1, {0, 0, 1, 1}}, {3, {0, 0, 0, 0, 1, 1, 1, 1}}, {}};
  for (const double x : {0.0, 1000.0}) {
    for (const Vec3& pole : {Vec3(0, 0, 0), Vec3(1, 3, 0), Vec3(2, 3, 0.3), Vec3(3, 0, 0.3)})
      strip.poles.emplace_back(pole + Vec3(x, 0, 0));
  }
  const Surface fold = strip;
  for (const double u : {0.1, 0.4, 0.6, 0.9}) {
    for (const double v : {0.1, 0.3, 0.7, 0.9})
      CHECK((parameters_of(fold, point_at(fold, {u, v})) - Vec2(u, v)).norm() < 1e-8);
  }
}

}  // namespace breptopo::projection_test
