#include "support/bodies.hpp"

#include <breptopo/model/body_type.hpp>

#include <doctest/doctest.h>

namespace breptopo::body_type_test {

using enum Generality;
using test::Polyhedra;

std::vector<Generality> kinds(const Body& body) {
  std::vector<Generality> found;
  for (const GeneralFeature& feature : general_features(body)) found.push_back(feature.kind);
  CHECK((body_type(body) == BodyType::general) == !found.empty());
  return found;
}

TEST_CASE("a manifold body's type follows from its topology") {
  Polyhedra shapes;
  BodyType wanted = BodyType::empty;
  SUBCASE("nothing") {}
  SUBCASE("one point") {
    shapes.vertex({0, 0, 0});
    wanted = BodyType::minimum;
  }
  SUBCASE("two points") {
    shapes.vertex({0, 0, 0});
    shapes.vertex({1, 0, 0});
    wanted = BodyType::acorn;
  }
  SUBCASE("a bent wire") {
    shapes.edge({0, 0, 0}, {1, 0, 0});
    shapes.edge({1, 1, 0}, {1, 0, 0});
    wanted = BodyType::wire;
  }
  SUBCASE("sheets that meet at a corner") {
    shapes.side({0, 0, 0}, {1, 1, 0}, 2, true);
    shapes.side({1, 1, 0}, {2, 2, 0}, 2, true);
    wanted = BodyType::sheet;
  }
  SUBCASE("a closed sheet") {
    shapes.box({0, 0, 0}, {1, 1, 1});
    wanted = BodyType::sheet;
  }
  SUBCASE("two separate solids") {
    shapes.builder.fill(shapes.box({0, 0, 0}, {1, 1, 1}));
    shapes.builder.fill(shapes.box({2, 0, 0}, {3, 1, 1}));
    wanted = BodyType::solid;
  }
  CHECK(body_type(shapes.build()) == wanted);
}

TEST_CASE("each kind of generality is found") {
  CHECK(kinds(test::voxels({{0, 0, 0}, {1, 1, 0}})) == std::vector{non_manifold_edge});
  CHECK(kinds(test::voxels({{0, 0, 0}, {1, 1, 1}})) == std::vector{non_manifold_vertex});
  CHECK(kinds(test::voxels({{0, 0, 0}, {1, 0, 0}}, true)) ==
        std::vector{non_manifold_edge, solid_internal_face});

  Polyhedra shapes;
  std::vector<Generality> wanted;
  SUBCASE("a branched wire") {
    for (int axis = 0; axis < 3; ++axis) shapes.edge({0, 0, 0}, Vec3::Unit(axis));
    wanted = {non_manifold_vertex};
  }
  SUBCASE("a front joined to a back") {
    shapes.side({0, 0, 0}, {1, 1, 0}, 2, true);
    shapes.side({1, 0, 0}, {2, 1, 0}, 2, false);
    wanted = {opposed_faces};
  }
  SUBCASE("a whisker") {
    shapes.builder.fill(shapes.box({0, 0, 0}, {1, 1, 1}));
    shapes.edge({1, 1, 1}, {2, 2, 2});
    wanted = {non_manifold_vertex, mixed_dimension};
  }
  SUBCASE("a cooling hole drawn as a wire") {
    shapes.builder.fill(shapes.box({0, 0, 0}, {3, 3, 3}));
    shapes.edge({1, 1, 1}, {2, 2, 2});
    wanted = {mixed_dimension, wire_in_solid};
  }
  CHECK(kinds(shapes.build()) == wanted);
}

TEST_CASE("things that touch at a vertex are one shell of the region round them") {
  const Body body = test::voxels({{0, 0, 0}, {1, 1, 1}});
  CHECK(body.shells(infinite_region).size() == 1);
  CHECK(body.shells().size() == 3);
}

}  // namespace breptopo::body_type_test
