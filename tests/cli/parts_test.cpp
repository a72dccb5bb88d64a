#include "support/command.hpp"

namespace breptopo::parts_test {

TEST_CASE("parts lists the example's instances, and flattens, shares and parts them") {
  test::CommandLine command;
  const auto found = command.json("parts example.step");
  CHECK(found["instance_count"] == 2);
  CHECK(found["low_level_instancing"] == false);
  REQUIRE(found["parts"].size() == 1);
  CHECK(found["parts"][0]["name"] == "Bracket");
  CHECK(found["parts"][0]["instances"][1]["entity"] == "Solid2");
  CHECK(found["parts"][0]["instances"][1]["placement"][0][3] == doctest::Approx(-20));

  CHECK(command.json("parts example.step --flatten -o flat.brep")["bodies_after"] == 2);
  CHECK(command.json("parts flat.brep --share -o shared.step")["bodies_after"] == 1);
  CHECK(command.json("parts shared.step")["parts"][0]["instance_count"] == 2);
  CHECK(command.json("parts example.step --unique Solid2")["part_count"] == 2);
  CHECK(command.json("parts example.step --unique Solid3", 1)["error"] == "no_such_entity");
  CHECK(command.json("parts example.step --share --flatten", 2)["error"] == "invalid_argument");
}

TEST_CASE("--threads changes no report") {
  test::CommandLine command;
  command.json("parts example.step --flatten -o flat.brep");
  for (const std::string name : {"check", "maximal", "merge", "manifold"}) {
    auto alone = command.json(name + " flat.brep");
    auto together = command.json(name + " flat.brep --threads 2");
    alone.erase("seconds");
    together.erase("seconds");
    CHECK(alone == together);
  }
  CHECK(command.json("merge flat.brep --threads -1", 2)["error"] == "invalid_argument");
}

TEST_CASE("graph writes either graph in either format, with the file's names") {
  test::CommandLine command;
  command.json("graph example.step -o uses.dot");
  CHECK(command.text("uses.dot").find(R"(label="Solid1: Bracket")") != std::string::npos);
  const auto faces = command.json("graph example.step --faces -o faces.graphml");
  CHECK(2 * faces["nodes"].get<int>() == command.json("info example.step")["faces"]);
  CHECK(command.text("faces.graphml").find(">concave</data>") != std::string::npos);
  CHECK(command.json("graph example.step -o out.step", 2)["error"] == "unknown_format");
}

}  // namespace breptopo::parts_test
