#include "support/constructions.hpp"

#include <breptopo/gmsh/detail/finishing.hpp>
#include <breptopo/gmsh/detail/session.hpp>
#include <breptopo/gmsh/mesh.hpp>
#include <breptopo/idealize/idealize.hpp>
#include <breptopo/model/components.hpp>
#include <breptopo/occt/booleans.hpp>

#include <doctest/doctest.h>

#include <clocale>
#include <cstdlib>
#include <map>
#include <set>

namespace breptopo::gmsh_mesh_test {

using doctest::Approx;
using test::block;

Idealization on_plate(std::vector<Extrusion> parts) {
  parts.insert(parts.begin(), block({0, 0, 0}, {200, 100, 4}));
  return *idealize(parts, occt::Booleans());
}

ElementMesh meshed(const Idealization& model, bool quadratic) {
  Result<ElementMesh> mesh = gmsh::mesh(model, {.size = 15, .quadratic = quadratic});
  REQUIRE_MESSAGE(mesh, mesh.error().message);
  return *std::move(mesh);
}

TEST_CASE("a session puts back the locale and the search path, which Gmsh changes") {
  const std::string locale = std::setlocale(LC_ALL, nullptr);
  const std::string path = std::getenv("PATH");
  const std::optional<Error> failure =
      gmsh::detail::Session(gmsh::detail::library_name()).failure();
  REQUIRE(failure.value_or(Error{}).message == "");
  CHECK(std::setlocale(LC_ALL, nullptr) == locale);
  CHECK(std::getenv("PATH") == path);
}

TEST_CASE("the mesh conforms along a rib's foot, and its sections add up") {
  const Idealization model =
      on_plate({block({40, 48, 4}, {160, 52, 54}), block({200, 0, 0}, {260, 100, 2})});
  const ElementMesh mesh = meshed(model, false);
  std::map<std::pair<std::uint32_t, std::uint32_t>, int> uses;
  double volume = 0;
  int thin_triangles = 0;
  for (const ShellElements& shell : mesh.shells) {
    for (std::size_t i = 0; i < shell.triangles.size(); ++i) {
      const auto corners = shell.triangles[i];
      const Vec3 area = gmsh::detail::area_vector(mesh.nodes, corners);
      volume += area.norm() * shell.section.thickness;
      if (shell.section.thickness < 3) {
        CHECK(area.normalized().z() * shell.section.offset == Approx(-1));
        ++thin_triangles;
      }
      for (std::size_t k = 0; k < 3; ++k) ++uses[std::minmax(corners[k], corners[(k + 1) % 3])];
    }
  }
  double foot = 0;
  for (const auto& [side, count] : uses)
    if (count == 3) foot += (mesh.nodes[side.first] - mesh.nodes[side.second]).norm();
  CHECK(foot == Approx(120));
  CHECK(thin_triangles > 0);
  CHECK(volume == Approx(model.shell_volume));
}

TEST_CASE("shells, beams and solids share their nodes") {
  const Idealization model =
      on_plate({test::rod({50, 50, 4}, {50, 50, 34}, 15),
                test::rod({150, 50, 4}, {150, 50, 104}, 3), block({20, 5, 4}, {180, 15, 12})});
  const ElementMesh mesh = meshed(model, true);
  CHECK(component_count(mesh) == 1);
  REQUIRE(mesh.solids.size() == 1);
  CHECK(mesh.solids[0].width == 10);
  CHECK(std::ranges::any_of(mesh.shells,
                            [](const ShellElements& shell) { return shell.section.link; }));

  const std::vector<std::uint32_t>& plate = mesh.shells[0].triangles.nodes;
  for (const BeamElements& beam : mesh.beams) {
    const std::set<std::uint32_t> nodes(beam.lines.nodes.begin(), beam.lines.nodes.end());
    const std::size_t shared = std::ranges::count_if(
        nodes, [&](auto node) { return std::ranges::count(plate, node) > 0; });
    CHECK(shared == (beam.section.offset.isZero() ? 1 : nodes.size()));
  }
  CHECK(mesh.beams.size() == 2);
}

TEST_CASE("meshing says what to install, and refuses an absurd size") {
  const Idealization model = on_plate({});
  const Error missing = gmsh::mesh(model, {.library = "libgmsh-absent.so"}).error();
  CHECK(missing.code == ErrorCode::missing_dependency);
  CHECK(missing.message.find("libgmsh-dev") != std::string::npos);
  CHECK(gmsh::mesh(model, {.size = 1e-3}).error().code == ErrorCode::limit_exceeded);
  CHECK(gmsh::mesh(model, {.size = -1}).error().code == ErrorCode::invalid_argument);
}

}  // namespace breptopo::gmsh_mesh_test
