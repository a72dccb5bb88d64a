#include "support/command.hpp"

namespace breptopo::manifold_command_test {

/// A BREP file of three straight edges that meet at one vertex.
void write_tripod(const std::filesystem::path& path) {
  std::ofstream out(path);
  out << "CASCADE Topology V1, (c) Matra-Datavision\nLocations 0\nCurve2ds 0\nCurves 3\n"
         "1 0 0 0 1 0 0\n1 0 0 0 0 1 0\n1 0 0 0 0 0 1\n"
         "Polygon3D 0\nPolygonOnTriangulations 0\nSurfaces 0\nTriangulations 0\n\nTShapes 8\n";
  for (const char* point : {"0 0 0", "1 0 0", "0 1 0", "0 0 1"}) {
    out << "Ve\n1e-07\n" << point << "\n0 0\n\n0101101\n*\n";
  }
  for (int leg = 1; leg <= 3; ++leg) {
    out << "Ed\n 1e-07 1 1 0\n1 " << leg << " 0 0 1\n0\n\n0101000\n+8 0 -" << 8 - leg << " 0 *\n";
  }
  out << "Co\n\n1100000\n+4 0 +3 0 +2 0 *\n\n+1 0\n";
}

TEST_CASE("info names what makes a body general, and manifold cuts it there") {
  test::CommandLine command;
  write_tripod(command.folder / "tripod.brep");
  const auto body = command.json("info tripod.brep --as wire")["bodies"].at(0);
  CHECK(body["type"] == "general");
  CHECK(body["general_entities"]["non_manifold_vertex"] == nlohmann::json{"Vertex1"});
  CHECK(body["vertex_kinds"]["wire_end"] == 3);
  REQUIRE(body["broken_restrictions"].size() == 1);
  CHECK(body["broken_restrictions"][0]["restriction"] == "manifold_vertices");
  CHECK(command.json("info tripod.brep --as liquid", 2)["error"] == "invalid_argument");

  CHECK(command.json("manifold tripod.brep -o legs.brep")["bodies"].size() == 3);
  const auto legs = command.json("info legs.brep");
  CHECK(legs["vertices"] == 6);
  CHECK(legs["bodies"].size() == 3);
  for (const auto& leg : legs["bodies"]) CHECK(leg["type"] == "wire");

  const auto whole = command.json("manifold example.step")["bodies"];
  REQUIRE(whole.size() == 1);
  CHECK(whole[0]["name"] == "Bracket");
  CHECK(whole[0]["instances"] == 2);
}

}  // namespace breptopo::manifold_command_test
