#include <breptopo/geometry/intersect.hpp>

#include <doctest/doctest.h>

#include <vector>

namespace breptopo::intersect_tolerance_test {

constexpr Tolerances loose{.linear = 1e-3};
constexpr Interval unit{0, 1};

TEST_CASE("a line touches a surface that it passes within the caller's tolerance") {
  const SplineBasis linear{1, {0, 0, 1, 1}};
  const Surface patch = SplineSurface{linear, linear, {{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 0}}};
  const Line line{{0, 0.4, 1e-4}, Vec3::UnitX()};
  const Surface ball = Sphere{Frame{{0.5, 0.4, -1}}, 1};
  for (const Surface& surface : {Surface(Plane{}), ball, patch}) {
    CHECK(intersect(line, surface, unit, unit).empty());
    const std::vector<SurfaceHit> hits = intersect(line, surface, unit, unit, loose);
    REQUIRE(!hits.empty());
    CHECK(hits.front().grazing);
  }
}

TEST_CASE("crossings closer than the caller's tolerance are one hit") {
  const Surface wire = Cylinder{Frame{}, 1e-4};
  const Line line{{-1, 0, 0}, Vec3::UnitX()};
  CHECK(intersect(line, wire, unit, unit).size() == 2);
  CHECK(intersect(line, wire, unit, unit, loose).size() == 1);
}

}  // namespace breptopo::intersect_tolerance_test
