#include <breptopo/model/builder.hpp>

#include <doctest/doctest.h>

namespace breptopo::build_tolerances_test {

/// Returns a builder that holds one edge, whose end vertex lies `gap` away from its line.
Builder edge_with_gap(double gap) {
  Builder builder;
  const VertexId start = builder.add_vertex({0, 0, 0});
  const VertexId end = builder.add_vertex({1, gap, 0});
  builder.add_edge(start, end, Line{Vec3::Zero(), Vec3::UnitX()}, {0, 1});
  return builder;
}

TEST_CASE("a builder checks the fit of geometry with the caller's tolerances") {
  CHECK_FALSE(edge_with_gap(1e-4).build());
  CHECK(edge_with_gap(1e-4).build({.linear = 1e-3}));
  CHECK(edge_with_gap(5e-7).build());
  CHECK_FALSE(edge_with_gap(5e-7).build({.linear = 1e-9}));
}

}  // namespace breptopo::build_tolerances_test
