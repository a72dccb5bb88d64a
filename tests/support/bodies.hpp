#pragma once

#include "support/polyhedra.hpp"
#include "support/random.hpp"

#include <breptopo/model/check.hpp>

#include <numbers>
#include <string>

namespace breptopo::test {

/// Every fault of a body, as text: `CHECK(faults_of(body) == "")` shows them when it fails.
inline std::string faults_of(const Body& body) {
  std::string text;
  for (const Fault& fault : check(body)) text += to_string(fault) + "; ";
  return text;
}

/// Each cell of a small block by chance, so with cavities and non-manifold edges and vertices.
inline std::set<Cell> random_cells(Random& random, int size = 3, double share = 0.6) {
  std::set<Cell> cells{{0, 0, 0}};
  for (const Cell& cell : block_of_cells(size, size, size)) {
    if (random.chance(share)) cells.insert(cell);
  }
  return cells;
}

/// A solid cylinder on the z axis with ring edges and no vertex, its wall cut into `bands`.
inline Body banded_cylinder(double radius, double height, int bands = 1) {
  Builder builder;
  const auto level = [&](int i) { return Frame{Vec3(0, 0, height * i / bands)}; };
  for (int i = 0; i <= bands; ++i) {
    builder.add_edge({}, {}, Circle{level(i), radius}, {0, 2 * std::numbers::pi});
  }
  for (int i = 0; i < bands; ++i) {
    builder.add_face(Cylinder{level(i), radius});
    builder.add_loop({{EdgeId(i)}});
    builder.add_loop({{EdgeId(i + 1), Orientation::reversed}});
  }
  builder.add_face(Plane{level(0)}, true);
  builder.add_loop({{EdgeId(0), Orientation::reversed}});
  builder.fill({builder.add_face(Plane{level(bands)}), Side::back});
  builder.add_loop({{EdgeId(bands)}});
  return *std::move(builder).build();
}

}  // namespace breptopo::test
