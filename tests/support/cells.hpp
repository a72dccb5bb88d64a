#pragma once

#include "support/bodies.hpp"

#include <breptopo/model/body_type.hpp>
#include <breptopo/model/measure.hpp>

#include <vector>

namespace breptopo::test {

/// Random squares, edges and corners of a small lattice, with enclosed regions filled by chance: a
/// body with every kind of generality.
inline Body random_complex(Random& random, int size = 2, double share = 0.75) {
  Polyhedra shapes;
  for (const Cell& cell : block_of_cells(size + 1, size + 1, size + 1)) {
    const Vec3 low(cell[0], cell[1], cell[2]);
    for (int axis = 0; axis < 3; ++axis) {
      if (cell[(axis + 1) % 3] < size && cell[(axis + 2) % 3] < size && random.chance(share)) {
        shapes.side(low, low + Vec3::Ones(), axis, false, random.chance());
      }
      if (random.chance(0.15)) shapes.edge(low, low + Vec3::Unit(axis));
    }
    if (random.chance(0.1)) shapes.vertex(low + Vec3::Constant(0.5));
  }
  const Body hollow = Polyhedra(shapes).build();
  for (const RegionId region : hollow.regions()) {
    if (region == infinite_region || random.chance(0.3)) continue;
    shapes.builder.fill(hollow.sides(hollow.shells(region).front()).front());
  }
  return shapes.build();
}

/// A closed sphere of one face with no loop. Returns its inner side.
inline FaceSide add_ball(Builder& builder, const Vec3& centre, double radius) {
  return {builder.add_face(Sphere{Frame{centre}, radius}), Side::back};
}

inline Body solid_ball(const Vec3& centre, double radius) {
  Builder builder;
  builder.fill(add_ball(builder, centre, radius));
  return *std::move(builder).build();
}

}  // namespace breptopo::test
