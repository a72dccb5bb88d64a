// Solves a ribbed cantilever with CalculiX, from its idealised mesh and from ever finer solid ones,
// and fails unless the tip deflections agree within 5%. It needs `ccx` (on Debian, calculix-ccx),
// and leaves the solver's files in the current folder.

#include <breptopo/features/decompose.hpp>
#include <breptopo/features/extrusion_solid.hpp>
#include <breptopo/gmsh/mesh.hpp>
#include <breptopo/idealize/idealize.hpp>
#include <breptopo/idealize/inp.hpp>
#include <breptopo/occt/booleans.hpp>

#include <array>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>

namespace cantilever {

using namespace breptopo;

constexpr double length = 200;
constexpr double load = 1000;

/// A plate with two tapered ribs, clamped at x = 0.
Result<Body> ribbed_plate() {
  const auto rib = [](double y) {
    const Frame side{Vec3(0, y, 0), Vec3::UnitX(), Vec3::UnitZ(), -Vec3::UnitY()};
    return *make_solid({side, polygon_contour({{0, 4}, {length, 4}, {length, 16}, {0, 44}}), 3});
  };
  const Body plate = *make_solid({Frame(), rectangle_contour({0, 0}, {length, 70}), 4});
  const Body left = rib(19);
  const Body right = rib(54);
  return occt::Booleans::unite(std::array{&plate, &left, &right});
}

/// Writes the mesh with its supports, and the load shared by the nodes at the plate's tip.
void write_job(const std::string& name, const ElementMesh& mesh) {
  std::string root;
  std::string tip;
  double tip_nodes = 0;
  for (std::size_t i = 0; i < mesh.nodes.size(); ++i) {
    const Vec3& node = mesh.nodes[i];
    if (node.x() < 1e-6) root += std::to_string(i + 1) + '\n';
    if (node.x() < length - 1e-6 || node.z() > 4 + 1e-6) continue;
    tip += std::to_string(i + 1) + '\n';
    ++tip_nodes;
  }
  std::ofstream(name + ".inp") << to_inp(mesh) << "*NSET, NSET=ROOT\n"
                               << root << "*NSET, NSET=TIP\n"
                               << tip << "*BOUNDARY\nROOT, 1, " << (mesh.shells.empty() ? 3 : 6)
                               << "\n*STEP\n*STATIC\n*CLOAD\nTIP, 3, " << -load / tip_nodes
                               << "\n*NODE PRINT, NSET=TIP\nU\n*END STEP\n";
}

/// The file, read on to just after the line that holds `words`.
std::ifstream after(const std::string& path, const std::string& words) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line) && line.find(words) == std::string::npos;)
    continue;
  return file;
}

/// Prints a row of the table, and returns the mean deflection of the tip.
Result<double> solve(const std::string& name, const Result<Idealization>& model, double size) {
  if (!model) return model.error();
  const Result<ElementMesh> mesh = gmsh::mesh(*model, {.size = size});
  if (!mesh) return mesh.error();
  write_job(name, *mesh);
  if (std::system(("ccx " + name + " > " + name + ".log").c_str()) != 0)
    return Error{ErrorCode::missing_dependency, "ccx failed, or is not installed"};

  std::size_t unknowns = 0;
  after(name + ".log", "number of equations") >> unknowns;
  std::ifstream results = after(name + ".dat", "displacements");
  double sum = 0;
  int count = 0;
  for (std::array<double, 4> row{}; results >> row[0] >> row[1] >> row[2] >> row[3]; ++count)
    sum -= row[3];
  if (count == 0)
    return Error{ErrorCode::kernel_failure, "ccx gave no result: see " + name + ".log"};
  std::cout << name << ", size " << size << ": " << mesh->nodes.size() << " nodes, " << unknowns
            << " unknowns, deflection " << sum / count << " mm\n";
  return sum / count;
}

Result<bool> compare() {
  const Result<Body> solid = ribbed_plate();
  if (!solid) return solid.error();
  const Result<ConstructionGraph> graph = decompose(*solid, occt::Booleans());
  if (!graph) return graph.error();
  const Result<double> shell = solve("shell", idealize(*graph, occt::Booleans()), 12);
  if (!shell) return shell.error();

  double last = 0;
  for (const double size : {6.0, 4.0, 3.0, 2.0}) {
    const Result<double> full = solve("solid", unreduced(*solid), size);
    if (!full) return full.error();
    if (std::abs(last / *full - 1) < 0.002) {
      std::cout << "The shell model differs by " << 100 * (*shell / *full - 1) << "%\n";
      return std::abs(*shell / *full - 1) < 0.05;
    }
    last = *full;
  }
  return Error{ErrorCode::limit_exceeded, "the solid mesh did not converge"};
}

}  // namespace cantilever

int main() {
  const breptopo::Result<bool> agree = cantilever::compare();
  if (!agree) std::cerr << agree.error().message << '\n';
  return agree && *agree ? 0 : 1;
}
