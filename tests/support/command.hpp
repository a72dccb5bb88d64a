#pragma once

#include "support/scratch_folder.hpp"

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>
#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>
#include <string>

namespace breptopo::test {

/// Runs the built command in a folder of its own, which holds its example as `example.step`.
class CommandLine {
 public:
  struct Outcome {
    int exit_code = 0;
    std::string output;
    std::string errors;
  };

  ScratchFolder folder;

  CommandLine() { REQUIRE(run("example -o example.step").exit_code == 0); }

  /// Shell commands, such as `ulimit`, that go before each run.
  std::string before;

  /// `words` go through the shell.
  Outcome run(const std::string& words) const {
    const std::string line = before + "cd '" + (folder / "").string() +
                             "' && '" BREPTOPO_COMMAND "' " + words + " >out 2>err";
    const int status = std::system(line.c_str());
    REQUIRE(WIFEXITED(status));
    return {WEXITSTATUS(status), text("out"), text("err")};
  }

  /// The one JSON object that the command must print.
  nlohmann::json json(const std::string& words, int exit_code = 0) const {
    const Outcome outcome = run(words + " --json");
    REQUIRE_MESSAGE(outcome.exit_code == exit_code, outcome.errors);
    return nlohmann::json::parse(outcome.output);
  }

  std::string text(const std::string& name) const {
    std::ostringstream all;
    all << std::ifstream(folder / name).rdbuf();
    return all.str();
  }
};

}  // namespace breptopo::test
