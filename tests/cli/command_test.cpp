#include "support/command.hpp"

#include <set>

namespace breptopo::command_test {

using test::CommandLine;

TEST_CASE("info describes the example's one part, and counts both instances") {
  const auto info = CommandLine().json("info example.step");
  REQUIRE(info["bodies"].size() == 1);
  const auto& body = info["bodies"][0];
  CHECK(body["name"] == "Bracket");
  CHECK(body["type"] == "solid");
  CHECK(body["volume"] ==
        doctest::Approx(80 * 60 * 4 + 4 * 60 * 46 + 76 * 4 * 26 - 200 * 3.14159265));
  CHECK(info["faces"] == 2 * body["faces"].get<int>());
  CHECK(info["convexity"]["concave"] == 2 * 7);
  CHECK(info["seconds"].size() == 3);
}

TEST_CASE("maximal names every face once, and a protected edge stays") {
  CommandLine command;
  const auto found = command.json("maximal example.step");
  CHECK(found["maximal_faces"] == 2 * 14);
  CHECK(found["groups"].size() == 2 * 14);
  std::set<std::string> names;
  for (const auto& group : found["groups"]) names.insert(group.begin(), group.end());
  CHECK(names.size() == found["faces"]);
  CHECK(names.contains("Face" + found["faces"].dump()));

  const auto guarded = command.json("maximal --protect vertex@4,0,0 example.step");
  CHECK(guarded["maximal_edges"] == found["maximal_edges"].get<int>() + 2);
  CHECK(command.json("maximal example.step --protect edge@0,0,0", 1)["error"] ==
        "ambiguous_entity");
  CHECK(command.json("maximal example.step --protect Edge9999", 1)["error"] == "no_such_entity");
  CHECK(command.json("maximal example.step --protect Edge", 2)["error"] == "invalid_argument");
}

TEST_CASE("convert keeps the model in every format") {
  CommandLine command;
  const auto before = command.json("info example.step");
  for (const std::string name : {"out.brep", "out.STP", "out.igs"}) {
    command.json("convert example.step -o " + name);
    CHECK(command.json("info " + name)["faces"] == before["faces"]);
    CHECK(command.json("check " + name)["valid"] == true);
  }
}

TEST_CASE("wrong usage and unreadable input exit with 2, and say why") {
  CommandLine command;
  CHECK(command.json("info missing.step", 2)["error"] == "cannot_read");
  CHECK(command.json("convert example.step -o out.stl", 2)["error"] == "unknown_format");
  CHECK(command.json("maximal example.step --tolerance nan", 2)["error"] == "invalid_argument");
  CHECK(command.json("frobnicate", 2)["error"] == "invalid_argument");
  const CommandLine::Outcome plain = command.run("info missing.step");
  CHECK(plain.output.empty());
  CHECK(plain.errors.find("missing.step") != std::string::npos);
  CHECK(command.run("maximal --help").output.find("--protect") != std::string::npos);
}

TEST_CASE("a write that fails midway leaves the old file, and nothing else") {
  CommandLine command;
  command.folder.put("old.step", "old");
  const long files = command.folder.file_count();
  command.before = "ulimit -f 8; ";
  CHECK(command.json("convert example.step -o old.step", 1)["error"] == "cannot_write");
  CHECK(command.text("old.step") == "old");
  CHECK(command.folder.file_count() == files);
}

TEST_CASE("a stack overflow inside Open CASCADE is reported") {
  CommandLine command;
  std::string text = command.text("example.step");
  // A chain that is within the limit, for a stack that is far too small.
  const std::size_t line = text.find(" = LINE(");
  std::string chain;
  for (int next = 9000; next < 10'900; ++next) {
    chain += "=TRIMMED_CURVE('',#" + std::to_string(next) +
             ",(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(1.)),.T.,.PARAMETER.);\n#" +
             std::to_string(next);
  }
  command.folder.put("deep.step", text.insert(line, chain));
  command.before = "ulimit -s 200; ";
  const auto crashed = command.json("info deep.step", 2);
  CHECK(crashed["error"] == "kernel_failure");
  CHECK(crashed["message"].get<std::string>().starts_with("the stack overflowed"));
}

TEST_CASE("2^40 instances are counted, and refused where they would be listed") {
  CommandLine command;
  command.json("convert example.step -o one.json");
  auto file = nlohmann::json::parse(command.text("one.json"));
  for (int i = 0; i < 39; ++i) {
    file["definitions"].push_back({{"instances", {file["root"], file["root"]}}});
    file["root"] = {{"definition", file["definitions"].size() - 1}};
  }
  command.folder.put("many.json", file.dump());
  CHECK(command.json("info many.json")["instances"] == 1ULL << 40U);
  std::vector<std::string> listing{"parts --flatten", "convert -o a.step"};
  const CommandLine::Outcome page = command.run("view one.json -o a.html");
  if (page.exit_code == 0) {
    listing.emplace_back("view -o a.html");
  } else {
    CHECK_MESSAGE(page.errors.find("found no three.js") != std::string::npos, page.errors);
  }
  for (const std::string& words : listing)
    CHECK(command.json(words + " many.json", 1)["error"] == "limit_exceeded");
}

}  // namespace breptopo::command_test
