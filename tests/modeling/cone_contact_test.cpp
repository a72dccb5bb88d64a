#include "support/made_bodies.hpp"

#include <breptopo/modeling/combine.hpp>
#include <breptopo/modeling/from_geometry.hpp>
#include <breptopo/modeling/primitives.hpp>

namespace breptopo::test::cone_contact_test {

Result<CombinedBody> with_plane(const Body& cone, const Vec3& origin, const Vec3& normal) {
  const Plane plane{Frame::about(origin, normal.normalized())};
  return combine(cone, infinite_region, *make_sheet(plane, {-5, 5}, {-5, 5}));
}

TEST_CASE("a plane along the side of a frustum meets it only if it cuts in") {
  const Body frustum = *make_cone(2, 1, 1);
  CHECK(refusal(with_plane(frustum, {2.1, 0, 0}, {1, 0, 1})) == "none");
  CHECK(refusal(with_plane(frustum, {1.9, 0, 0}, {1, 0, 1})) == "self_intersection");
}

TEST_CASE("a plane that cuts off the tip of a cone meets it, although it misses all edges") {
  CHECK(refusal(with_plane(*make_cone(2, 0, 3), {0, 0, 2.5}, {0, 0, 1})) == "self_intersection");
}

}  // namespace breptopo::test::cone_contact_test
