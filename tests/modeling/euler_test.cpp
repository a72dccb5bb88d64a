#include "support/made_bodies.hpp"

#include <breptopo/model/euler_counts.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/modeling/euler.hpp>
#include <breptopo/modeling/planar_sheets.hpp>

#include <doctest/doctest.h>

#include <array>
#include <string>
#include <vector>

namespace breptopo::test::euler_test {

/// Components, cycles and enclosed regions, after checking the relation.
std::string betti_of(const Body& body) {
  const EulerCounts counts = euler_counts(body);
  CHECK(counts.relation_holds());
  return std::to_string(counts.components) + ' ' + std::to_string(counts.cycles) + ' ' +
         std::to_string(counts.regions - 1);
}

std::string state_of(const BodyEditor& editor) {
  const Result<FinishedBody> made = editor.finish();
  return made ? counts_of(made->body) + ", " + betti_of(made->body) : made.error().message;
}

FinId fin_leaving(const BodyEditor& editor, FaceId face, VertexId vertex) {
  for (const LoopId loop : editor.loops(face)) {
    for (const FinId fin : editor.fins(loop)) {
      if (editor.start(fin) == vertex) return fin;
    }
  }
  return {};
}

TEST_CASE("the Euler-Poincaré relation gives the Betti numbers of any body") {
  CHECK(betti_of(Body()) == "0 0 0");
  CHECK(betti_of(*make_minimum(Vec3::Zero())) == "1 0 0");
  CHECK(betti_of(*make_wire(Circle{}, {0, 2 * std::numbers::pi})) == "1 1 0");
  CHECK(betti_of(*make_disc(1)) == "1 0 0");
  for (const Result<Body>& ball : {make_block(1, 2, 3), make_cylinder(1, 2), make_cone(1, 0, 2),
                                   make_sphere(1), make_torus(1, 2), make_torus(-1, 2)}) {
    CHECK(betti_of(*ball) == "1 0 1");
  }
  CHECK(betti_of(*make_torus(3, 1)) == "1 2 1");
  CHECK(betti_of(*make_sheet(Torus{}, {0, 1}, {0, 1})) == "1 0 0");
  CHECK(betti_of(copy_topology(*make_cylinder(1, 2)).body) == "1 0 1");
  std::set<Cell> cells = block_of_cells(3, 3, 3);
  CHECK(betti_of(voxels(cells, true)) == "1 0 27");
  cells.erase({1, 1, 1});
  CHECK(betti_of(voxels(cells)) == "2 0 2");
  cells.erase({1, 1, 0});
  cells.erase({1, 1, 2});
  CHECK(betti_of(voxels(cells)) == "1 2 1");
  CHECK(betti_of(voxels({{0, 0, 0}, {1, 1, 0}})) == "1 0 2");
  Random random(3);
  for (int i = 0; i < 10; ++i)
    CHECK(euler_counts(voxels(random_cells(random), i % 2 == 0)).relation_holds());

  Body damaged = solid_box();
  detail::Access::tables(damaged).regions.push_back({});
  CHECK_FALSE(euler_counts(damaged).relation_holds());
}

TEST_CASE("Euler operators build a tetrahedron, and their inverses take it apart") {
  const std::array p{Vec3(0, 0, 0), Vec3(1, 0, 0), Vec3(0, 1, 0), Vec3(0, 0, 1)};
  BodyEditor editor;
  const FaceId rest = *euler::make_face(editor, {});
  const LoopId seed = *euler::make_loop(editor, rest, *euler::make_vertex(editor, p[0]));
  CHECK(state_of(editor) == "1 0 1, 1 0 1");
  const auto at = [&](int vertex) { return fin_leaving(editor, rest, VertexId(vertex)); };
  REQUIRE(euler::make_edge_vertex(editor, seed, p[1], line_segment(p[0], p[1])));
  REQUIRE(euler::make_edge_vertex(editor, at(1), p[2], line_segment(p[1], p[2])));
  CHECK(state_of(editor) == "1 2 3, 1 0 1");
  const auto close = [&](FinId from, FinId to, euler::Hand side) {
    const BoundedCurve path =
        line_segment(editor.point(editor.start(from)), editor.point(editor.start(to)));
    return euler::make_edge_face(editor, from, to, path, side)->edge;
  };
  std::vector<EdgeId> closers{close(at(2), at(0), euler::Hand::right)};
  const EdgeId spur = *euler::make_edge_vertex(editor, at(0), p[3], line_segment(p[0], p[3]));
  for (const int vertex : {1, 2}) closers.push_back(close(at(vertex), at(3), euler::Hand::left));
  CHECK(state_of(editor) == "4 6 4, 1 0 1");

  BodyEditor solid = editor;
  for (const FaceId face : solid.all<FaceId>()) {
    const std::vector<FinId> fins = solid.fins(solid.loops(face).front());
    REQUIRE(fins.size() == 3);
    const auto corner = [&](int i) { return solid.point(solid.start(fins[i])); };
    const Vec3 normal = Vec3(corner(1) - corner(0)).cross(corner(2) - corner(0));
    REQUIRE(euler::set_surface(solid, face, Plane{Frame::about(corner(0), normal)}));
  }
  REQUIRE(euler::fill(solid, {rest, Side::back}));
  expect(solid.finish()->body, {BodyType::solid, "4 6 4", "PPPP", 1.0 / 6});

  for (int i = 2; i > 0; --i) REQUIRE(euler::kill_edge_face(editor, closers[i]));
  REQUIRE(euler::kill_edge_vertex(editor, editor.end(spur)));
  REQUIRE(euler::kill_edge_face(editor, closers[0]));
  for (const int vertex : {2, 1}) REQUIRE(euler::kill_edge_vertex(editor, VertexId(vertex)));
  CHECK(state_of(editor) == "1 0 1, 1 0 1");
  REQUIRE(euler::kill_face(editor, rest));
  CHECK(state_of(editor) == "0 0 1, 1 0 0");
  REQUIRE(euler::kill_vertex(editor, VertexId(0)));
  CHECK(state_of(editor) == "0 0 0, 0 0 0");
}

TEST_CASE("holes make and cut handles") {
  BodyEditor editor(copy_topology(*make_cylinder(1, 2)).body);
  const LoopId rim = editor.loops(FaceId(1)).front();
  REQUIRE(euler::kill_face_make_hole(editor, FaceId(1), FaceId(0)));
  CHECK(state_of(editor) == "2 2 0, 1 2 1");
  REQUIRE(euler::make_face_kill_hole(editor, rim));
  CHECK(state_of(editor) == "3 2 0, 1 0 1");
  const euler::EdgeAndFace ring = *euler::make_ring_face(editor, FaceId(0));
  CHECK(state_of(editor) == "4 3 0, 1 0 1");
  CHECK(*euler::kill_edge_face(editor, ring.edge) == FaceId(0));
  CHECK(state_of(editor) == "3 2 0, 1 0 1");
}

TEST_CASE("edges split and join again, and the history follows") {
  for (const Body& body : {*make_cylinder(2, 3), voxels({{0, 0, 0}, {1, 0, 0}}, true)}) {
    const double volume = measure(body)->volume;
    for (const EdgeId edge : body.edges()) {
      BodyEditor editor(body);
      const VertexId first = *euler::split_edge(editor, edge, point_on(body, edge, 0.7));
      const VertexId second = *euler::split_edge(editor, edge, point_on(body, edge, 0.2));
      const FinishedBody split = *editor.finish();
      CHECK(split.history.images(edge).size() == (body.is_ring(edge) ? 2 : 3));
      CHECK(split.history.generations().size() == 2);
      CHECK(betti_of(split.body) == betti_of(body));
      REQUIRE(euler::join_edges(editor, first));
      REQUIRE(euler::join_edges(editor, second));
      expect(editor.finish()->body, {body_type(body), counts_of(body), "", volume});
      if (edge.index() == 4) break;
    }
  }
}

TEST_CASE("the pieces of a fitted edge get the tolerance that they need") {
  // It is on the plane wherever the checker samples it, and 5e-6 off it in between.
  std::vector<Vec3> poles{{0, 0, 0}, {1, 0, 5e-6}, {2, 0, 0}, {22, 0, 0}};
  BodyEditor editor(*make_rectangle(22, 4, Frame{{11, 2, 0}}));
  REQUIRE(euler::set_curve(editor, EdgeId(0),
                           whole_curve(SplineCurve{{1, {0, 0, 1, 2, 22, 22}}, std::move(poles)})));
  REQUIRE(editor.finish());
  REQUIRE(euler::split_edge(editor, EdgeId(0), {2, 0, 0}));
  CHECK(editor.finish()->body.tolerance(EdgeId(0)) == doctest::Approx(5.25e-6).scale(0));
}

TEST_CASE("an operator that is refused changes nothing, and an unsound edit does not finish") {
  const Body block = *make_block(1, 1, 1);
  BodyEditor editor(block);
  const FinId base = block.fins(FaceId(0)).front();
  const FinId top = block.fins(FaceId(1)).front();
  CHECK(refusal(euler::kill_vertex(editor, VertexId(0))) == "invalid_topology");
  CHECK(refusal(euler::kill_edge(editor, EdgeId(0))) == "invalid_topology");
  CHECK(refusal(euler::kill_edge(editor, EdgeId(99))) == "no_such_entity");
  CHECK(refusal(euler::make_edge(editor, VertexId(0), {})) == "no_such_entity");
  CHECK(refusal(euler::join_edges(editor, VertexId(0))) == "invalid_topology");
  CHECK(refusal(euler::kill_edge_vertex(editor, VertexId(0))) == "invalid_topology");
  CHECK(refusal(euler::kill_edge_make_loop(editor, EdgeId(0))) == "invalid_topology");
  CHECK(refusal(euler::make_edge_face(editor, base, top)) == "invalid_topology");
  CHECK(refusal(euler::make_edge_kill_loop(editor, base, top)) == "invalid_topology");
  CHECK(refusal(euler::make_face(editor, {{{EdgeId(0)}}})) == "invalid_topology");
  CHECK(refusal(euler::make_vertex(editor, Vec3(NAN, 0, 0))) == "invalid_geometry");
  CHECK(refusal(euler::split_edge(editor, EdgeId(0), point_on(block, EdgeId(0), 0))) ==
        "invalid_argument");
  const FinishedBody same = *editor.finish();
  CHECK(same_topology(same.body, block));
  for (const FaceId face : block.faces()) CHECK(same.history.fate(face) == Fate::kept);

  BodyEditor open = editor;
  REQUIRE(euler::kill_face(open, FaceId(2)));
  CHECK(refusal(open.finish()) == "invalid_topology");
  REQUIRE(euler::set_point(editor, VertexId(3), Vec3(9, 9, 9)));
  CHECK(editor.finish().error().entities.front() == Entity(VertexId(3)));
}

}  // namespace breptopo::test::euler_test
