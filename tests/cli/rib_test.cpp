#include "support/command.hpp"

#include <doctest/doctest.h>

namespace breptopo::test::rib_command_test {

TEST_CASE("the rib command frees a piece of a placed part, and moves it") {
  CommandLine command;
  const nlohmann::json split = command.json("rib example.step face@-100,30,20 --trace");
  CHECK(split["splits"] == 1);
  CHECK(split["passes"][0].back()["verdict"] == "paired");
  CHECK(command.json("rib example.step face@80,30,20 --move=-3 -o moved.step")["moved"] == -3);
  CHECK(command.json("check moved.step")["valid"] == true);
  CHECK(command.json("rib example.step face@80,30,20 --move=-99", 1)["error"] ==
        "self_intersection");
  CHECK(command.json("rib example.step Face1", 2)["error"] == "invalid_argument");
}

}  // namespace breptopo::test::rib_command_test
