#include "support/bodies.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/transform.hpp>

#include <doctest/doctest.h>

namespace breptopo::maximal_test {

using Counts = std::array<std::size_t, 3>;
using test::Polyhedra;

Counts counts(const Body& body, const MaximalOptions& options = {}) {
  const MaximalView view = find_maximal(body, options);
  return {view.faces().size(), view.edges().size(), view.vertices().size()};
}

TEST_CASE("a tiled slab is a box, wherever it stands") {
  test::Random random(3);
  const Body slab = test::tiled_slab(4);
  CHECK(counts(slab) == Counts{6, 12, 8});
  for (const double scale : {1e-3, 1.0, 1e3}) {
    const Placement placement = random.placement(scale != 1) * Eigen::Scaling(scale);
    CHECK(counts(transformed(slab, placement)->body) == Counts{6, 12, 8});
  }
}

TEST_CASE("a cylinder has three maximal faces, two edges and no vertex") {
  const Body cylinder = test::banded_cylinder(1, 3, 3);
  CHECK(counts(cylinder) == Counts{3, 2, 0});
  const MaximalView view = find_maximal(cylinder);
  CHECK(view.loops(view.maximal(FaceId(1))).size() == 2);
  CHECK_FALSE(view.maximal(EdgeId(1)));
}

TEST_CASE("maps run both ways, loops close, and chains run head to tail") {
  test::Random random(4);
  for (int round = 0; round < 20; ++round) {
    const Body body = test::voxels(test::random_cells(random, 4, 0.8), round % 4 == 3);
    const MaximalView view = find_maximal(body);
    std::size_t looped = 0;
    for (const MaximalFaceId face : view.faces()) {
      CHECK_FALSE(view.faces(face).empty());
      for (const FaceId member : view.faces(face)) CHECK(view.maximal(member) == face);
      for (const MaximalLoopId loop : view.loops(face)) {
        VertexId at = body.end(view.fins(loop).back());
        for (const FinId fin : view.fins(loop)) {
          CHECK(view.maximal(body.face(fin)) == face);
          CHECK(std::exchange(at, body.end(fin)) == body.start(fin));
          ++looped;
        }
      }
    }
    CHECK(looped == std::ranges::count_if(body.fins(), [&](FinId fin) {
            return bool(view.maximal(body.edge(fin)));
          }));
    CHECK(view.edges().size() >= 12);
    for (const MaximalEdgeId edge : view.edges()) {
      CHECK_FALSE(view.edges(edge).empty());
      VertexId at;
      for (const EdgeUse use : view.edges(edge)) {
        CHECK(view.maximal(use.edge) == edge);
        const bool forward = use.orientation == Orientation::forward;
        if (at) CHECK(at == (forward ? body.start(use.edge) : body.end(use.edge)));
        at = forward ? body.end(use.edge) : body.start(use.edge);
      }
    }
  }
}

TEST_CASE("a maximal face has a loop round each hole") {
  std::set<test::Cell> ring = test::block_of_cells(3, 3, 1);
  ring.erase({1, 1, 0});
  const MaximalView view = find_maximal(test::voxels(ring));
  CHECK(view.faces().size() == 10);
  CHECK(std::ranges::count_if(
            view.faces(), [&](MaximalFaceId face) { return view.loops(face).size() == 2; }) == 2);
}

TEST_CASE("faces never join across a non-manifold edge, or front to back") {
  CHECK(counts(test::voxels({{0, 0, 0}, {1, 0, 0}}, true))[0] == 11);
  Polyhedra shapes;
  shapes.side({0, 0, 0}, {1, 1, 0}, 2, true);
  shapes.side({1, 0, 0}, {2, 1, 0}, 2, false);
  CHECK(counts(shapes.build())[0] == 2);
}

TEST_CASE("laminar and wire edges join only along one curve") {
  Polyhedra sheet;
  sheet.side({0, 0, 0}, {1, 1, 0}, 2, true);
  sheet.side({1, 0, 0}, {2, 1, 0}, 2, true);
  CHECK(counts(sheet.build()) == Counts{1, 4, 4});
  Polyhedra wire;
  wire.edge({0, 0, 0}, {1, 0, 0});
  wire.edge({2, 0, 0}, {1, 0, 0});
  wire.edge({2, 0, 0}, {2, 1, 0});
  CHECK(counts(wire.build()) == Counts{0, 2, 3});
}

TEST_CASE("a gently bending strip does not drift into one face") {
  constexpr int tiles = 200;
  Polyhedra shapes;
  const auto at = [](int i, double y) { return Vec3(i, y, 1e-7 * i * i); };
  for (int i = 0; i < tiles; ++i) shapes.face({at(i, 0), at(i + 1, 0), at(i + 1, 1), at(i, 1)});
  const Body strip = shapes.build();
  const std::size_t groups = counts(strip)[0];
  CHECK(groups > 20);
  CHECK(groups < tiles);
  CHECK(counts(strip, {.tolerances = {.linear = 0.1, .angular = 1e-3}})[0] == 1);
}

TEST_CASE("the caller can protect edges and vertices, and replace the surface test") {
  const Body cylinder = test::banded_cylinder(1, 3, 3);
  CHECK(counts(cylinder, {.protected_edges = {EdgeId(1)}}) == Counts{4, 3, 0});

  const Body slab = test::tiled_slab(2);
  const auto on_a_rim = [&](VertexId vertex) { return slab.point(vertex) == Vec3(1, 0, 0); };
  const VertexId kept = *std::ranges::find_if(slab.vertices(), on_a_rim);
  CHECK(counts(slab, {.protected_vertices = {kept}}) == Counts{6, 13, 9});
  CHECK(counts(slab, {.same_surface = [](FaceId, FaceId) { return true; }}) == Counts{1, 0, 0});
  CHECK(find_maximal(static_cast<const Topology&>(slab)).faces().size() == slab.faces().size());
}

std::map<Convexity, int> tally(const Body& body) {
  std::map<Convexity, int> found;
  for (const Convexity kind : convexities(body)) ++found[kind];
  return found;
}

TEST_CASE("convexity does not depend on placement, mirroring or scale") {
  using enum Convexity;
  test::Random random(5);
  const Body corner = test::voxels({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
  const std::map<Convexity, int> wanted{{convex, 21}, {concave, 1}, {smooth, 6}};
  for (const double scale : {1e-4, 1.0, 1e4}) {
    for (const bool mirrored : {false, true}) {
      CHECK(tally(transformed(corner, random.placement(mirrored) * Eigen::Scaling(scale))->body) ==
            wanted);
    }
  }
  CHECK(tally(test::banded_cylinder(1, 2, 2)) ==
        std::map<Convexity, int>{{convex, 2}, {smooth, 1}});
  CHECK(tally(test::voxels({{0, 0, 0}, {1, 1, 0}}))[non_manifold] == 1);
}

TEST_CASE("an edge beside a twisted face is mixed") {
  Polyhedra shapes;
  const FaceId flat = shapes.face({{0, 0, 0}, {0, 1, 0}, {-1, 1, 0}, {-1, 0, 0}});
  const SplineBasis linear{1, {0, 0, 1, 1}};
  const test::Polygon corners{{0, 0, 0}, {1, 0, -1}, {1, 1, 1}, {0, 1, 0}};
  shapes.builder.add_face(
      SplineSurface{linear, linear, {corners[0], corners[3], corners[1], corners[2]}});
  std::vector<EdgeUse> uses(4);
  for (int i = 0; i < 4; ++i) uses[i] = shapes.edge(corners[i], corners[(i + 1) % 4]);
  shapes.builder.add_loop(uses);
  shapes.edge({5, 0, 0}, {6, 0, 0});
  const Body body = shapes.build();
  CHECK(convexity(body, body.edge(body.fins(flat).front())) == Convexity::mixed);
  CHECK(tally(body)[Convexity::laminar] == 6);
  CHECK(tally(body)[Convexity::wire] == 1);
}

}  // namespace breptopo::maximal_test
