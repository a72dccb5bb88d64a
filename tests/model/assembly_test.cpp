#include "support/bodies.hpp"

#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/occurrences.hpp>
#include <breptopo/model/transform.hpp>

#include <doctest/doctest.h>

namespace breptopo::assembly_test {

static_assert(std::ranges::input_range<Occurrences<DefaultGeometry>>);

Placement shift(double x) { return Placement(Eigen::Translation3d(x, 0, 0)); }

/// A row of 2^levels cubes, two units apart.
Assembly doubling(int levels) {
  Assembly assembly;
  DefinitionId top = assembly.add_body(test::solid_box());
  for (int level = 0; level < levels; ++level) {
    top = *assembly.add_subassembly(
        std::array{Instance{top}, Instance{top, shift(std::exp2(level + 1))}});
  }
  REQUIRE(assembly.set_root({top}));
  return assembly;
}

TEST_CASE("instances are counted without walking them, and walked lazily") {
  const Assembly assembly = doubling(40);
  CHECK((*occurrence_counts(assembly))[DefinitionId(0)] == std::uint64_t{1} << 40U);
  int seen = 0;
  for (const Occurrence& occurrence : occurrences(assembly)) {
    CHECK(occurrence.path.size() == 40);
    CHECK(occurrence.placement.translation().x() == 2 * seen);
    if (++seen == 9) break;
  }
  CHECK(seen == 9);
  CHECK(std::ranges::distance(occurrences(doubling(3))) == 8);
  CHECK(occurrence_counts(doubling(64)).error().code == ErrorCode::limit_exceeded);
}

TEST_CASE("an assembly refuses cycles and placements that shear") {
  Assembly assembly(test::solid_box());
  CHECK(assembly.add_subassembly(std::array{Instance{DefinitionId(1)}}).error().code ==
        ErrorCode::no_such_entity);
  Placement shear = Placement::Identity();
  shear(0, 1) = 0.5;
  CHECK(assembly.set_root({DefinitionId(0), shear}).error().code == ErrorCode::invalid_geometry);
  CHECK(assembly.definitions().size() == 1);
}

TEST_CASE("an edit runs once per definition, and labels follow it") {
  const Assembly assembly = doubling(3);
  Labels labels;
  labels.definitions[DefinitionId(2)] = {"four"};
  labels.entities[DefinitionId(0)][FaceId(3)] = {"side", Colour{1, 0, 0}};
  int calls = 0;
  const Result<EditedAssembly> edited = edit_bodies(
      assembly, [&](DefinitionId, const Body& body) -> Result<std::optional<EditedBody>> {
        ++calls;
        return std::optional(*transformed(body, shift(1)));
      });
  CHECK(calls == 1);
  CHECK(carry(labels, edited->history) == labels);
  CHECK(edited->history.fate({DefinitionId(0), EdgeId(5)}) == Fate::kept);
  CHECK(measure(*edited->assembly.body(DefinitionId(0)))->box.min().x() == doctest::Approx(1));
}

TEST_CASE("a turned, mirrored or scaled body keeps its material, and points are located in it") {
  test::Random random(2);
  for (int round = 0; round < 8; ++round) {
    const std::set<test::Cell> cells = test::random_cells(random);
    const double scale = std::pow(10.0, random.uniform(-2, 2));
    const Placement placement = random.placement(round % 2 == 1) * Eigen::Scaling(scale);
    const Body body = transformed(test::voxels(cells, round % 4 > 1), placement)->body;
    CHECK(test::faults_of(body) == "");
    CHECK(measure(body)->volume / std::pow(scale, 3) == doctest::Approx(cells.size()));

    const Locator locator = *Locator::make(body);
    for (const test::Cell& cell : test::block_of_cells(4, 3, 3)) {
      const RegionId region =
          locator.region_at(placement * Vec3(cell[0] + 0.5, cell[1] + 0.5, cell[2] + 0.5));
      CHECK(body.is_solid(region) == cells.contains(cell));
    }
    CHECK_FALSE(locator.region_at(placement * Vec3(0, 0.5, 0.5)));
  }
}

}  // namespace breptopo::assembly_test
