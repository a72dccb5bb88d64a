#include "support/command.hpp"

namespace breptopo::idealize_command_test {

TEST_CASE("idealize reduces each part once") {
  test::CommandLine command;
  const auto report = command.json("idealize example.step -o sheets.brep");
  CHECK(report["components"] == 2);
  CHECK(report["idealized_share"] == 1);
  CHECK(report["bodies"].size() == 1);
  CHECK(report["connections"].size() > 0);
  CHECK(report["shells"].size() > 0);
  for (const auto& shell : report["shells"])
    CHECK(shell["thickness"].get<double>() == doctest::Approx(4));
  const auto written = command.json("info sheets.brep");
  CHECK(written["faces"] == 2 * report["shells"].size());
  CHECK(written["bodies"].at(0)["solid_regions"] == 0);

  CHECK(command.json("idealize example.step --threshold 100")["idealized_share"].get<double>() <
        1e-9);
  CHECK(command.json("idealize example.step --threshold 0", 2)["error"] == "invalid_argument");
  CHECK(command.json("idealize sheets.brep", 1)["error"] == "wrong_body_type");
}

#ifdef BREPTOPO_WITHOUT_GMSH

TEST_CASE("mesh says that a build without Gmsh cannot mesh") {
  const auto refused = test::CommandLine().json("mesh example.step --size 20 -o model.inp", 1);
  CHECK(refused["error"] == "missing_dependency");
}

#else

TEST_CASE("mesh writes the example as shell elements") {
  test::CommandLine command;
  const auto mesh = command.json("mesh example.step --size 20 -o model.inp");
  CHECK(mesh["elements"]["shell"] > 0);
  CHECK(mesh["elements"]["solid"] == 0);
  CHECK(command.text("model.inp").find("*SHELL SECTION") != std::string::npos);
}

#endif

}  // namespace breptopo::idealize_command_test
