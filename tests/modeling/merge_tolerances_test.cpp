#include "support/bodies.hpp"

#include <breptopo/model/builder.hpp>
#include <breptopo/modeling/merge.hpp>

#include <doctest/doctest.h>

#include <algorithm>
#include <numbers>

namespace breptopo::merge_tolerances_test {

/// Returns a tube of two bands, whose radii differ by `step`.
Body stepped_tube(double step) {
  Builder builder;
  for (int level = 0; level < 3; ++level) {
    const Circle rim{Frame{Vec3(0, 0, level)}, level == 2 ? 1 + step : 1};
    builder.add_edge({}, {}, rim, {0, 2 * std::numbers::pi});
  }
  builder.set_tolerance(EdgeId(1), 2 * step);
  for (int band = 0; band < 2; ++band) {
    builder.add_face(Cylinder{Frame{}, 1 + band * step});
    builder.add_loop({{EdgeId(band)}});
    builder.add_loop({{EdgeId(band + 1), Orientation::reversed}});
  }
  return *std::move(builder).build();
}

TEST_CASE("a merge under a wide tolerance gives its edges only the tolerance that they need") {
  constexpr double step = 1e-4;
  const Body tube = stepped_tube(step);
  CHECK(merge(tube)->body.faces().size() == 2);

  const Result<MergedBody> merged = merge(tube, {.tolerances = {.linear = 100 * step}});
  REQUIRE(merged);
  CHECK(merged->body.faces().size() == 1);
  CHECK(test::faults_of(merged->body) == "");
  double widest = 0;
  for (const EdgeId edge : merged->body.edges())
    widest = std::max(widest, merged->body.tolerance(edge));
  CHECK(widest >= step);
  CHECK(widest < 2 * step);
}

}  // namespace breptopo::merge_tolerances_test
