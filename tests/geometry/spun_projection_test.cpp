#include <breptopo/geometry/project.hpp>

#include <doctest/doctest.h>

namespace breptopo::spun_projection_test {

TEST_CASE("points project on both sides of where a spun profile crosses its axis") {
  const Surface cone =
      SpunSurface{Line{{1, 0, 0}, Vec3(-1, 0, 1).normalized()}, {Vec3::Zero(), Vec3::UnitZ()}};
  for (int step = -10; step < 40; ++step) {
    const Vec2 uv(2, 0.07 * step);
    CHECK((parameters_of(cone, point_at(cone, uv)) - uv).norm() < 1e-8);
  }
}

}  // namespace breptopo::spun_projection_test
