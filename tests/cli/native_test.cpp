#include "support/command.hpp"

namespace breptopo::native_command_test {

using test::CommandLine;

TEST_CASE("a native file serves as any other, with the same names") {
  CommandLine command;
  const auto groups = command.json("maximal example.step --protect Edge7")["groups"];
  for (const std::string name : {"a.json", "B.JSON", "c.json.gz"}) {
    command.json("convert example.step -o " + name);
    CHECK(command.json("maximal " + name + " --protect Edge7")["groups"] == groups);
  }
  command.json("convert c.json.gz -o again.json");
  CHECK(command.text("again.json") == command.text("a.json"));
  command.json("convert a.json -o back.step");
  CHECK(command.json("info back.step")["bodies"][0]["name"] == "Bracket");
}

TEST_CASE("a native file that cannot be used exits with 2") {
  CommandLine command;
  command.folder.put("empty.json", R"({"format": "breptopo", "version": 1})");
  command.folder.put("new.json", R"({"format": "breptopo", "version": 2})");
  CHECK(command.json("info empty.json", 2)["error"] == "no_brep");
  CHECK(command.json("info new.json", 2)["error"] == "unsupported_version");
}

}  // namespace breptopo::native_command_test
