#include "support/assemblies.hpp"
#include "support/bodies.hpp"

#include <breptopo/algorithms/part_occurrences.hpp>
#include <breptopo/algorithms/real_parts.hpp>
#include <breptopo/model/assembly_containment.hpp>
#include <breptopo/model/occurrences.hpp>

namespace breptopo::real_parts_test {

using test::add_top;
using test::shift;
using Counts = std::vector<std::uint64_t>;

Counts instances_of(const Assembly& assembly) {
  const RealParts found = *real_parts(AssemblyContainment(assembly));
  Counts counts;
  for (const RealPart& part : found.parts) counts.push_back(part.instance_count);
  return counts;
}

TEST_CASE("real parts are reported once, however their copies are placed and wrapped") {
  Assembly assembly;
  CHECK(instances_of(assembly).empty());
  const DefinitionId a = assembly.add_body(test::solid_box());
  const DefinitionId b = assembly.add_body(test::solid_box());
  const auto with_top = [&](const std::vector<Instance>& children) {
    add_top(assembly, children);
    return instances_of(assembly);
  };
  CHECK(with_top({{a, shift(1)}, {a, shift(2)}}) == Counts{2});
  CHECK(with_top({{a}, {a, shift(2)}}) == Counts{2});
  CHECK(with_top({{a}, {a}}) == Counts{2});
  CHECK(with_top({{a}, {b}}) == Counts{1});

  const DefinitionId both = assembly.root().definition;
  CHECK(with_top({{both}, {both, shift(3)}}) == Counts{2});
  CHECK(with_top({{both}, {a, shift(3)}}) == Counts{2, 1});
  CHECK(with_top({{add_top(assembly, {{a, shift(1)}, {b, shift(2)}})}}) == Counts{1, 1});
  CHECK(with_top({{add_top(assembly, {}), shift(1)}, {a, shift(2)}}) == Counts{1});
  CHECK(with_top({}).empty());
}

TEST_CASE("2^40 instances are counted at once and walked lazily, and 2^64 are refused") {
  const Assembly assembly = test::doubling(test::solid_box(), 40);
  const AssemblyContainment view(assembly);
  const RealParts found = *real_parts(view);
  CHECK(found.instance_count == std::uint64_t{1} << 40U);
  CHECK(found.parts.at(0).uses.size() == 2);
  CHECK(low_level_instancing(view).empty());
  int seen = 0;
  for (const PartOccurrence& where : part_occurrences(view)) {
    CHECK(where.path.size() == 40);
    CHECK(where.placement.translation().x() == 2 * seen);
    if (++seen == 9) break;
  }
  CHECK(seen == 9);
  const Assembly larger = test::doubling(test::solid_box(), 64);
  CHECK(real_parts(AssemblyContainment(larger)).error().code == ErrorCode::limit_exceeded);
}

TEST_CASE("where every arc is placed, the occurrences of real parts are those of the bodies") {
  test::Random random(8);
  std::uint64_t compared = 0;
  for (int trial = 0; trial < 10; ++trial) {
    Assembly assembly;
    for (int i = 0; i < 2; ++i) assembly.add_body(test::solid_box());
    for (int level = 0; level < 5; ++level) {
      std::vector<Instance> children(random.below(4));
      for (Instance& child : children)
        child = {DefinitionId(random.below(assembly.definitions().size())),
                 random.placement(random.chance())};
      add_top(assembly, children);
    }
    const AssemblyContainment view(assembly);
    auto part = part_occurrences(view).begin();
    std::uint64_t count = 0;
    for (const Occurrence& where : occurrences(assembly)) {
      REQUIRE((part != std::default_sentinel));
      CHECK(part->part == view.node(where.definition));
      CHECK(part->placement.isApprox(where.placement));
      CHECK(view.child(part->path.back().parent, part->path.back().position).node == part->part);
      ++part;
      ++count;
    }
    CHECK((part == std::default_sentinel));
    CHECK(real_parts(view)->instance_count == count);
    compared += count;
  }
  CHECK(compared >= 10);
}

}  // namespace breptopo::real_parts_test
