#include <breptopo/concepts/conformance.hpp>
#include <breptopo/modeling/primitives.hpp>

#include <doctest/doctest.h>

namespace breptopo::conformance_tolerances_test {

/// A body whose comparisons are always wrong, unless the linear tolerance is wide.
struct CoarseBody : Body {
  explicit CoarseBody(const Body& body) : Body(body) {}

  [[nodiscard]] bool same_surface(FaceId a, FaceId b, const Tolerances& tolerances) const {
    return Body::same_surface(a, b, tolerances) == (tolerances.linear > 1e-4);
  }
  [[nodiscard]] bool same_curve(EdgeId a, EdgeId b, const Tolerances& tolerances) const {
    return Body::same_curve(a, b, tolerances) == (tolerances.linear > 1e-4);
  }
};

TEST_CASE("check_geometry compares with the caller's tolerances") {
  const CoarseBody block(*make_block(1, 2, 3));
  CHECK(conformance::check_geometry(block).size() == 4);
  CHECK(conformance::check_geometry(block, 1e-4, {.linear = 1e-3}).empty());
}

}  // namespace breptopo::conformance_tolerances_test
