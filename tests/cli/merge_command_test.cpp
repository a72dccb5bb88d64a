#include "support/command.hpp"

namespace breptopo::merge_command_test {

TEST_CASE("merge writes the maximal faces of the example, whose part is still used twice") {
  test::CommandLine command;
  const auto before = command.json("info example.step");
  const auto merged = command.json("merge example.step -o merged.step");
  CHECK(merged["faces_before"] == before["faces"]);
  CHECK(merged["faces_after"] == 2 * 14);
  CHECK(merged["kept_apart"].empty());

  const auto after = command.json("info merged.step");
  CHECK(after["faces"] == 2 * 14);
  REQUIRE(after["bodies"].size() == 1);
  CHECK(after["bodies"][0]["name"] == "Bracket");
  CHECK(after["bodies"][0]["volume"] ==
        doctest::Approx(before["bodies"][0]["volume"].get<double>()));

  const auto guarded = command.json("merge example.step --protect vertex@4,0,0");
  CHECK(guarded["vertices_after"] == merged["vertices_after"].get<int>() + 2);
  CHECK(command.json("merge example.step --keep-edges")["edges_after"] > merged["edges_after"]);
  CHECK(command.json("merge example.step --protect Face1", 2)["error"] == "invalid_argument");
}

}  // namespace breptopo::merge_command_test
