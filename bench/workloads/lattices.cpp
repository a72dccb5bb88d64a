#include "suite/registry.hpp"
#include "workloads/lattice.hpp"

#include <cmath>

namespace breptopo::bench::lattices {

/// 2n² + 4n faces.
Body slab_body(std::size_t faces) {
  const auto n = static_cast<int>(std::lround(std::sqrt(faces / 2.0 + 1) - 1));
  return Lattice::make({n, n, 1}, false);
}

Sample slab(std::size_t faces, const std::string& /*path*/) {
  return {Assembly(slab_body(faces)), 6};
}

/// 3n³ + 3n² faces. Three or more meet wherever two are coplanar, so none may merge.
Sample grid(std::size_t faces, const std::string& /*path*/) {
  const auto n = static_cast<int>(std::lround(std::cbrt(faces / 3.0) - 1.0 / 3));
  return {Assembly(Lattice::make({n, n, n}, true)), 3 * n * n * (n + 1)};
}

/// Each level holds the one below twice, until there are enough faces.
Sample nest(std::size_t parts, std::size_t faces_each, std::size_t faces) {
  Sample sample{{}, 6 * parts};
  const auto shift = [](double x, double z) { return Placement(Eigen::Translation3d(x, 0, z)); };
  std::vector<Instance> children;
  children.reserve(parts);
  for (std::size_t i = 0; i < parts; ++i)
    children.push_back({sample.assembly.add_body(slab_body(faces_each)), shift(0, 2.0 * i)});
  DefinitionId top = *sample.assembly.add_subassembly(children);
  for (std::size_t placed = parts * faces_each; 3 * placed < 2 * faces; placed *= 2) {
    children = {{top, shift(0, 0)}, {top, shift(static_cast<double>(placed), 0)}};
    top = *sample.assembly.add_subassembly(children);
  }
  (void)sample.assembly.set_root({top});
  return sample;
}

Sample assembly(std::size_t faces, const std::string& /*path*/) { return nest(8, 126, faces); }
Sample parts(std::size_t faces, const std::string& /*path*/) {
  return nest(32, std::max<std::size_t>(faces / 32, 16), 0);
}

const Register<Workload> workloads{
    {"slab", "a slab with one face per unit tile, each on a plane of its own", slab},
    {"grid", "a cube of solid cells that share their faces", grid},
    {"assembly", "eight slabs of 126 faces, doubled level by level", assembly},
    {"parts", "32 slabs, each used once", parts}};

}  // namespace breptopo::bench::lattices
