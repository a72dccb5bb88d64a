#include "support/command.hpp"

namespace breptopo::decompose_command_test {

TEST_CASE("decompose counts both brackets, and writes their primitives or their graph") {
  test::CommandLine command;
  const auto found = command.json("decompose example.step -o primitives.step");
  CHECK(found["complete"] == true);
  CHECK(found["primitive_count"] == 2 * 3);
  CHECK(found["graph"]["best_tree"].size() == 3);
  CHECK(found["boolean_calls"] <= found["visible_count"]);
  CHECK(command.json("info primitives.step")["bodies"].size() == 3);

  CHECK(command.run("decompose example.step -o graph.dot").exit_code == 0);
  CHECK(command.text("graph.dot").starts_with("digraph"));

  const auto starved = command.json("decompose example.step --booleans 0");
  CHECK(starved["complete"] == false);
  CHECK(starved["budget_exhausted"] == true);
  CHECK(starved["graph"]["uncut"].size() == 3);
  CHECK(starved["uncut_share"] > 0.99);
  CHECK(command.json("decompose example.step --seconds=-1", 2)["error"] == "invalid_argument");
}

}  // namespace breptopo::decompose_command_test
