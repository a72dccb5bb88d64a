#include "support/bodies.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/modeling/merge.hpp>

#include <doctest/doctest.h>

#include <array>

namespace breptopo::merge_test {

using Counts = std::array<std::size_t, 3>;

Counts counts_of(const Body& body) {
  return {body.faces().size(), body.edges().size(), body.vertices().size()};
}

/// Merges, and checks what every merge of a sound body promises.
MergedBody merged(const Body& body, const MergeOptions& options = {}) {
  Result<MergedBody> result = merge(body, options);
  REQUIRE(result);
  CHECK(test::faults_of(result->body) == "");
  CHECK(result->kept_apart.empty());
  CHECK(measure(result->body)->area == doctest::Approx(measure(body)->area));
  CHECK(measure(result->body)->volume == doctest::Approx(measure(body)->volume));
  return *std::move(result);
}

TEST_CASE("a tiled slab merges into a box") {
  const Body slab = test::tiled_slab(4);
  const MergedBody box = merged(slab);
  CHECK(counts_of(box.body) == Counts{6, 12, 8});
  for (const FaceId face : slab.faces()) CHECK(box.history.images(face).size() == 1);
}

TEST_CASE("the bands of a cylinder merge into one wall between two rings") {
  CHECK(counts_of(merged(test::banded_cylinder(2, 5, 4)).body) == Counts{3, 2, 0});
}

TEST_CASE("random cells merge into their maximal faces, once and for all") {
  test::Random random(4);
  for (int round = 0; round < 40; ++round) {
    const Body cells = test::voxels(test::random_cells(random), round % 4 == 3);
    const Body once = merged(cells).body;
    CHECK(once.faces().size() == find_maximal(cells).faces().size());
    CHECK(once.shells().size() == cells.shells().size());
    CHECK(body_type(once) == body_type(cells));
    CHECK(same_topology(merged(once).body, once));
  }
}

}  // namespace breptopo::merge_test
