#include "support/extraction_shapes.hpp"

#include <BRepPrimAPI_MakeCone.hxx>
#include <BRep_Builder.hxx>
#include <TopoDS.hxx>

namespace breptopo::extract_tables_test {

using namespace test::extraction_shapes;

TopoDS_Shape one_of(TopAbs_ShapeEnum kind) {
  if (kind == TopAbs_COMPOUND) return group({brick(), brick()});
  return kind == TopAbs_COMPSOLID ? row(2) : first(brick(), kind);
}

void check_single_object(const TopoDS_Shape& shape) {
  CHECK(without(shape, {shape}) == "whole_shape");
}

void check_part_of_compound(const TopoDS_Shape& shape) {
  CHECK(without(group({brick(), shape, chain(2)}), {shape}) == "compound(solid(shell6) wire2)");
  CHECK(without(group({shape, brick()}), {shape}) == "solid(shell6)");
  CHECK(without(group({shape}), {shape}) == "null");
}

TEST_CASE("table 1: compound, single object") { check_single_object(one_of(TopAbs_COMPOUND)); }
TEST_CASE("table 1: compsolid, single object") { check_single_object(one_of(TopAbs_COMPSOLID)); }
TEST_CASE("table 1: solid, single object") { check_single_object(one_of(TopAbs_SOLID)); }
TEST_CASE("table 1: shell, single object") { check_single_object(one_of(TopAbs_SHELL)); }
TEST_CASE("table 1: face, single object") { check_single_object(one_of(TopAbs_FACE)); }
TEST_CASE("table 1: wire, single object") { check_single_object(one_of(TopAbs_WIRE)); }
TEST_CASE("table 1: edge, single object") { check_single_object(one_of(TopAbs_EDGE)); }
TEST_CASE("table 1: vertex, single object") { check_single_object(one_of(TopAbs_VERTEX)); }
TEST_CASE("table 1: compound in a compound") { check_part_of_compound(one_of(TopAbs_COMPOUND)); }
TEST_CASE("table 1: compsolid in a compound") { check_part_of_compound(one_of(TopAbs_COMPSOLID)); }
TEST_CASE("table 1: solid in a compound") { check_part_of_compound(one_of(TopAbs_SOLID)); }
TEST_CASE("table 1: shell in a compound") { check_part_of_compound(one_of(TopAbs_SHELL)); }
TEST_CASE("table 1: face in a compound") { check_part_of_compound(one_of(TopAbs_FACE)); }
TEST_CASE("table 1: wire in a compound") { check_part_of_compound(one_of(TopAbs_WIRE)); }
TEST_CASE("table 1: edge in a compound") { check_part_of_compound(one_of(TopAbs_EDGE)); }
TEST_CASE("table 1: vertex in a compound") { check_part_of_compound(one_of(TopAbs_VERTEX)); }

TEST_CASE("table 1: solid in a compsolid") {
  const TopoDS_Shape four = row(4);
  const auto cells = [&](double from, double to) {
    return within(four, TopAbs_SOLID, {from, 0, 0}, {to, 1, 1});
  };
  CHECK(without(four, cells(0, 2)) == "compsolid(solid(shell6) solid(shell6))");
  CHECK(without(four, cells(0, 3)) == "solid(shell6)");
  CHECK(without(four, cells(0, 4)) == "null");
  CHECK(without(four, cells(1, 2)) ==
        "compound(compsolid(solid(shell6) solid(shell6)) solid(shell6))");
}

TEST_CASE("table 1: shell as the outer bound of a solid") {
  const std::array expected{"null", "shell6", "compound(shell6 shell6)"};
  for (int cavities = 0; cavities < 3; ++cavities) {
    const TopoDS_Shape solid = hollow(cavities);
    CHECK(without(solid, {children(solid)[0]}) == expected[cavities]);
    CHECK(without(backward(solid), {children(solid)[0]}) == expected[cavities]);
  }
}

TEST_CASE("table 1: shell as a hole in a solid") {
  const TopoDS_Shape solid = hollow(2);
  CHECK(without(solid, {children(solid)[2]}) == "solid(shell6 shell6)");
  CHECK(without(backward(solid), {children(solid)[2], children(solid)[1]}) == "solid(shell6)");
  gp_Trsf mirror;
  mirror.SetMirror(gp::XOY());
  const TopoDS_Shape mirrored = solid.Moved(mirror, false).Reversed();
  CHECK(without(mirrored, {children(mirrored)[1]}) == "solid(shell6 shell6)");
}

TEST_CASE("table 1: face in a shell") {
  const TopoDS_Shape shell = one_of(TopAbs_SHELL);
  const Shapes faces = children(shell);  // in opposite pairs
  CHECK(without(shell, {faces[0]}) == "shell5");
  CHECK(without(shell, {faces.begin(), faces.begin() + 4}) == "compound(shell1 shell1)");
  CHECK(without(shell, {faces.begin(), faces.begin() + 5}) == "shell1");
  CHECK(without(shell, faces) == "null");
}

TEST_CASE("table 1: wire as the outer bound of a face") {
  const std::array expected{"null", "wire3", "compound(wire3 wire3)"};
  for (int holes = 0; holes < 3; ++holes) {
    const TopoDS_Shape face = pierced_face(holes);
    CHECK(without(face, {children(face)[0]}) == expected[holes]);
    CHECK(without(backward(face), {children(face)[0]}) == expected[holes]);
  }
}

TEST_CASE("table 1: wire as a hole in a face") {
  const TopoDS_Shape face = pierced_face(2);
  CHECK(without(face, {children(face)[2]}) == "face(wire3 wire4)");
  CHECK(without(backward(face).Reversed(), {children(face)[2]}) == "face(wire3 wire4)");
}

TEST_CASE("table 1: edge in a wire") {
  const TopoDS_Shape open = chain(4);
  const Shapes edges = children(open);
  CHECK(without(open, {edges[0]}) == "wire3");
  CHECK(without(open, {edges[1]}) == "compound(wire1 wire2)");
  CHECK(without(open, {edges[0], edges[1], edges[3]}) == "wire1");
  CHECK(without(open, edges) == "null");
  const TopoDS_Shape closed = one_of(TopAbs_WIRE);
  CHECK(without(closed, {children(closed)[1]}) == "wire3");
  CHECK_FALSE(directly(closed, {children(closed)[1]}, {})->Closed());
}

TEST_CASE("table 1: seam or degenerate edge on a face") {
  const TopoDS_Shape cone = BRepPrimAPI_MakeCone(1, 0, 2).Solid();
  const TopoDS_Shape wall = first(cone, TopAbs_FACE);
  const auto edges = all(wall, TopAbs_EDGE);  // the apex, the seam and the base
  CHECK(without(cone, {edges(1)}) == "degenerate_edge");
  CHECK(without(cone, {edges(2)}) == "seam_edge");
  CHECK(without(cone, within(cone, TopAbs_VERTEX, {1, 0, 0}, {1, 0, 0})) == "seam_edge");
  CHECK(without(cone, {edges(1), edges(2), wall}) == "shell1");
  CHECK(without(cone, {edges(3)}) == "wire1");
  const Error error = directly(cone, {edges(2)}, {}).error();
  CHECK(error.message.starts_with("Edge2 is a seam of Face1"));
  CHECK(error.entities == std::vector<Entity>{EdgeId(1), FaceId(0)});
}

TEST_CASE("table 1: vertex of an edge") {
  const TopoDS_Shape edge = one_of(TopAbs_EDGE);
  CHECK(without(edge, {children(edge)[0]}) == "null");
  const TopoDS_Shape solid = brick();
  CHECK(without(solid, {first(solid, TopAbs_VERTEX)}) == "compound(shell3 wire2 wire2 wire2)");
}

TEST_CASE("table 2: internal or external shape, single object") {
  check_single_object(one_of(TopAbs_EDGE).Oriented(TopAbs_INTERNAL));
  check_single_object(one_of(TopAbs_FACE).Oriented(TopAbs_EXTERNAL));
}

TEST_CASE("table 2: internal or external shape in another shape") {
  for (const TopAbs_Orientation way : {TopAbs_INTERNAL, TopAbs_EXTERNAL}) {
    const TopoDS_Shape vertex = point(1.5, 5, 0).Oriented(way);
    const TopoDS_Shape edge = first(chain(1), TopAbs_EDGE);
    const TopoDS_Shape marked = plus(edge, vertex);
    BRep_Builder().UpdateVertex(TopoDS::Vertex(vertex), 0.5, TopoDS::Edge(marked), 1e-7);
    CHECK(without(marked, {vertex}) == "edge2");
    CHECK(without(plus(pierced_face(0), vertex), {vertex}) == "face(wire4)");
    CHECK(without(plus(hollow(0), vertex), {vertex}) == "solid(shell6)");
    CHECK(without(plus(hollow(0), edge.Oriented(way)), {edge}) == "solid(shell6)");

    const TopoDS_Shape inner = chain(3).Oriented(way);
    const TopoDS_Shape face = plus(pierced_face(0), inner);
    CHECK(without(face, {inner}) == "face(wire4)");
    CHECK(without(face, {children(inner)[1]}) == "face(wire1 wire1 wire4)");
    CHECK(without(face, children(inner)) == "face(wire4)");
    CHECK(without(holding(chain(1), {edge.Oriented(way)}), {edge}) == "null");
  }
  const TopoDS_Shape sheet = first(BRepPrimAPI_MakeBox({1, 1, 1}, 1, 1, 1).Shape(), TopAbs_FACE);
  const TopoDS_Shape shell = holding(one_of(TopAbs_SHELL), {sheet.Oriented(TopAbs_INTERNAL)});
  CHECK(without(plus(hollow(0), shell), {sheet}) == "solid(shell6)");
}

TEST_CASE("table 2: internal or external shape in a compound") {
  check_part_of_compound(one_of(TopAbs_EDGE).Oriented(TopAbs_INTERNAL));
  check_part_of_compound(one_of(TopAbs_FACE).Oriented(TopAbs_EXTERNAL));
}

TEST_CASE("table 3: modified wire as the outer bound of a face") {
  const TopoDS_Shape plain = pierced_face(0);
  CHECK(without(plain, {first(plain, TopAbs_EDGE)}) == "wire3");
  const TopoDS_Shape face = pierced_face(1);
  const Shapes hole = children(children(face)[1]);
  CHECK(without(face, {first(face, TopAbs_EDGE)}) == "compound(wire3 wire3)");
  CHECK(without(group({face, hole[0]}), {first(face, TopAbs_EDGE)}) ==
        "compound(edge2 wire2 wire3)");
  const TopoDS_Shape plate = drilled_plate();  // the walls of the hole still use its edges
  CHECK(without(plate, within(plate, TopAbs_EDGE, {0, 0, 1}, {9, 0, 1})) ==
        "compound(shell8 wire3 wire3)");
}

TEST_CASE("table 3: modified wire as a hole in a face") {
  const TopoDS_Shape face = pierced_face(1);
  CHECK(without(face, {children(children(face)[1])[0]}) == "compound(face(wire4) wire2)");
}

TEST_CASE("table 3: modified wire in a compound") {
  const TopoDS_Shape open = chain(3);
  CHECK(without(group({open, brick()}), {children(open)[1]}) ==
        "compound(solid(shell6) wire1 wire1)");
}

TEST_CASE("table 3: modified face in a shell") {
  const TopoDS_Shape shell = first(drilled_plate(), TopAbs_SHELL);
  CHECK(without(shell, within(shell, TopAbs_WIRE, {3, 3, 1}, {5, 5, 1})) == "shell10");
}

TEST_CASE("table 3: modified face in a compound") {
  const TopoDS_Shape face = pierced_face(1);
  CHECK(without(group({face, chain(1)}), {children(face)[1]}) == "compound(face(wire4) wire1)");
}

TEST_CASE("table 3: modified shell as the outer bound of a solid") {
  const TopoDS_Shape plain = brick();
  CHECK(without(plain, {first(plain, TopAbs_FACE)}) == "shell5");
  const TopoDS_Shape solid = hollow(1);
  const TopoDS_Shape lid = first(solid, TopAbs_FACE);
  CHECK(without(solid, {lid}) == "compound(shell5 shell6)");
  const TopoDS_Shape shared = first(children(solid)[1], TopAbs_FACE);
  CHECK(without(group({solid, shared}), {lid}) == "compound(face(wire4) shell5 shell5)");
}

TEST_CASE("table 3: modified shell as a hole in a solid") {
  const TopoDS_Shape solid = hollow(1);
  CHECK(without(solid, {first(children(solid)[1], TopAbs_FACE)}) ==
        "compound(shell5 solid(shell6))");
}

TEST_CASE("table 3: modified shell in a compound") {
  const TopoDS_Shape shell = one_of(TopAbs_SHELL);
  CHECK(without(group({shell, chain(1)}), {children(shell)[0]}) == "compound(shell5 wire1)");
}

TEST_CASE("table 3: modified solid in a compsolid") {
  test::Polyhedra shapes;
  shapes.builder.fill(shapes.box({0, 0, 0}, {9, 9, 9}));
  shapes.box({1, 1, 1}, {2, 2, 2}, true);
  for (int i = 1; i < 6; ++i)
    shapes.builder.fill({shapes.side({9, 0, 0}, {12, 9, 9}, i / 2, i % 2 == 1), Side::back});
  const TopoDS_Shape pair = shape_of(shapes.build());
  CHECK(without(pair, within(pair, TopAbs_SHELL, {1, 1, 1}, {2, 2, 2})) ==
        "compsolid(solid(shell6) solid(shell6))");
}

TEST_CASE("table 3: modified solid in a compound") {
  const TopoDS_Shape solid = hollow(1);
  CHECK(without(group({solid, chain(1)}), {children(solid)[1]}) == "compound(solid(shell6) wire1)");
}

TEST_CASE("table 3: modified compsolid in a compound") {
  const TopoDS_Shape three = row(3);
  CHECK(without(group({three, chain(1)}), within(three, TopAbs_SOLID, {0, 0, 0}, {1, 1, 1})) ==
        "compound(compsolid(solid(shell6) solid(shell6)) wire1)");
}

}  // namespace breptopo::extract_tables_test
