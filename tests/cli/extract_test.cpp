#include "support/command.hpp"

namespace breptopo::extract_command_test {

using test::CommandLine;

TEST_CASE("extract edits one instance or all, and names what changed") {
  CommandLine command;
  const int faces = command.json("info example.step")["faces"];
  const auto done = command.json("extract example.step Face1 -o one.brep");
  CHECK(done["result"] == "compound");
  CHECK(done["removed"] == nlohmann::json{"Solid1", "Face1", "Wire1"});
  CHECK(done["modified"] == nlohmann::json{"Shell1", "Compound1"});
  CHECK(done["created"].empty());
  CHECK(command.json("info one.brep")["faces"] == faces - 1);
  command.json("extract example.step Face1 --every-instance -o all.step");
  CHECK(command.json("info all.step")["faces"] == faces - 2);

  CHECK(command.json("extract example.step Solid1 -o bare.brep")["result"] == "solid");
  CHECK(command.json("extract bare.brep Edge1")["created"][0] == "Compound1");
  CHECK(command.json("extract bare.brep Shell1 -o none.brep")["result"] == "null");
}

TEST_CASE("extract refuses by name") {
  CommandLine command;
  CHECK(command.json("extract example.step Compound1", 1)["message"] ==
        "Compound1 is the whole shape");
  CHECK(command.json("extract example.step Face999", 1)["error"] == "no_such_entity");
  CHECK(command.json("extract example.step edge@60,14,2", 1)["error"] == "seam_edge");
}

}  // namespace breptopo::extract_command_test
