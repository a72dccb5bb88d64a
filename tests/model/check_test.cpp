#include "support/bodies.hpp"

#include <doctest/doctest.h>

namespace breptopo::check_test {

TEST_CASE("the checker notices geometry that does not fit, unless a tolerance covers it") {
  Body box = test::solid_box();
  auto& geometry = detail::Access::geometry(box);
  geometry.points[VertexId(0)] += Vec3(1e-3, 0, 0);
  REQUIRE(check(box).size() == 3);
  CHECK(check(box).front().kind == FaultKind::vertex_off_curve);
  geometry.vertex_tolerances.set(VertexId(0), 2e-3);
  CHECK(test::faults_of(box).empty());

  geometry.reversed[FaceId(2)] = 1;
  REQUIRE(check(box).size() == 1);
  CHECK(check(box).front().kind == FaultKind::inverted_face);
  geometry.surfaces[FaceId(2)] = {};
  CHECK(test::faults_of(box).empty());
}

}  // namespace breptopo::check_test
