#include "support/extraction.hpp"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>

namespace breptopo::extract_tables_test {

using namespace test::extraction;
using test::files::all;
using test::files::brick;
using test::files::group;
using test::files::shifted;

constexpr ExtractOptions tidy{.tidy = true};

TopoDS_Shape shape_of(const Body& body) { return occt::export_body(body)->shape; }
TopoDS_Shape first(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) { return all(shape, kind)(1); }

/// A shape of the kind and geometry of `model`, with these children.
TopoDS_Shape holding(const TopoDS_Shape& model, const Shapes& members) {
  TopoDS_Shape made = model.EmptyCopied();
  for (const TopoDS_Shape& member : members) BRep_Builder().Add(made, member);
  return made;
}
TopoDS_Shape plus(const TopoDS_Shape& parent, const TopoDS_Shape& child) {
  Shapes members = children(parent);
  members.push_back(child);
  return holding(parent, members);
}
TopoDS_Shape backward(const TopoDS_Shape& parent) {
  const Shapes members = children(parent);
  return holding(parent, {members.rbegin(), members.rend()});
}

/// The sub-shapes whose vertices all lie in a box.
Shapes within(const TopoDS_Shape& whole, TopAbs_ShapeEnum kind, const Vec3& low, const Vec3& high) {
  Shapes found;
  const auto candidates = all(whole, kind);
  for (int i = 1; i <= candidates.Extent(); ++i) {
    const auto vertices = all(candidates(i), TopAbs_VERTEX);
    const bool inside =
        std::all_of(vertices.cbegin(), vertices.cend(), [&](const TopoDS_Shape& vertex) {
          return Box(low, high).exteriorDistance(
                     occt::to_vector(BRep_Tool::Pnt(TopoDS::Vertex(vertex)))) < 1e-6;
        });
    if (inside) found.push_back(candidates(i));
  }
  REQUIRE_FALSE(found.empty());
  return found;
}

TopoDS_Shape row(int cells) {
  return shape_of(test::voxels(test::block_of_cells(cells, 1, 1), true));
}

/// The outer shell comes first.
TopoDS_Shape hollow(int cavities) {
  test::Polyhedra shapes;
  shapes.builder.fill(shapes.box({0, 0, 0}, {9, 9, 9}));
  for (int i = 0; i < cavities; ++i) shapes.box({1.0 + 2 * i, 1, 1}, {2.0 + 2 * i, 2, 2}, true);
  return shape_of(shapes.build());
}

/// A square, which comes first, with triangular holes.
TopoDS_Shape pierced_face(int holes) {
  test::Polyhedra shapes;
  std::vector<test::Polygon> triangles;
  for (int i = 0; i < holes; ++i) {
    const double x = 1 + 2 * i;
    triangles.push_back({{x, 1, 0}, {x, 2, 0}, {x + 1, 1, 0}});
  }
  shapes.face({{0, 0, 0}, {9, 0, 0}, {9, 9, 0}, {0, 9, 0}}, triangles);
  return first(shape_of(shapes.build()), TopAbs_FACE);
}

TopoDS_Shape drilled_plate() {
  const TopoDS_Shape drill = BRepPrimAPI_MakeBox(gp_Pnt(3, 3, -1), gp_Pnt(5, 5, 2)).Shape();
  return first(BRepAlgoAPI_Cut(BRepPrimAPI_MakeBox(9, 9, 1).Shape(), drill).Shape(), TopAbs_SOLID);
}

TopoDS_Shape wire(const std::vector<std::pair<Vec3, Vec3>>& segments) {
  test::Polyhedra shapes;
  for (const auto& [from, to] : segments) shapes.edge(from, to);
  return shape_of(shapes.build());
}
TopoDS_Shape chain(int edges) {
  std::vector<std::pair<Vec3, Vec3>> segments;
  segments.reserve(edges);
  for (int i = 0; i < edges; ++i) segments.emplace_back(Vec3(1 + i, 5, 0), Vec3(2 + i, 5, 0));
  return wire(segments);
}
TopoDS_Shape point(double x, double y, double z) {
  return BRepBuilderAPI_MakeVertex({x, y, z}).Shape();
}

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

TEST_CASE("tidy extraction drops leftovers that are in use, and keeps a closed solid") {
  const TopoDS_Shape cube = brick();
  CHECK(without(cube, {first(cube, TopAbs_EDGE)}) == "compound(shell4 wire3 wire3)");
  CHECK(without(cube, {first(cube, TopAbs_EDGE)}, tidy) == "shell4");

  const TopoDS_Shape pair = row(2);
  const Shapes end = within(pair, TopAbs_FACE, {0, 0, 0}, {0, 1, 1});
  CHECK(without(pair, end) == "compound(shell5 solid(shell6))");
  CHECK(without(pair, end, tidy) == "compound(shell4 solid(shell6))");

  const TopoDS_Shape plate = drilled_plate();
  const Shapes hole = within(plate, TopAbs_WIRE, {3, 3, 0}, {5, 5, 1});
  CHECK(without(plate, hole) == "shell6");
  CHECK(without(plate, hole, tidy) == "solid(shell6)");
}

TEST_CASE("extraction loses no face, whatever the order of a shell") {
  const TopoDS_Shape strip =
      first(shape_of(test::voxels(test::block_of_cells(5, 1, 1))), TopAbs_SHELL);
  const Shapes belt = within(strip, TopAbs_FACE, {1, 0, 0}, {2, 1, 1});
  Shapes faces = children(strip);
  test::Random random(3);
  for (int round = 0; round < 5; ++round) {
    for (TopoDS_Shape& face : faces) std::swap(face, faces[random.below(faces.size())]);
    CHECK(without(holding(strip, faces), belt) == "compound(shell13 shell5)");
  }
}

TEST_CASE("extraction keeps the contents and the form of nested compounds") {
  const TopoDS_Shape solid = brick();
  const TopoDS_Shape whole =
      group({group({solid, chain(1)}), group({group({chain(2)})}), group({})});
  CHECK(without(whole, {solid}) == "compound(compound() compound(compound(wire2)) wire1)");
  CHECK(without(whole, {first(solid, TopAbs_EDGE)}) ==
        "compound(compound() compound(compound(wire2)) compound(shell4 wire1 wire3 wire3))");
  CHECK(without(whole, {}) == outline(whole));
}

TEST_CASE("extraction judges closure rightly on cylinders and spheres") {
  const TopoDS_Shape can = BRepPrimAPI_MakeCylinder(1, 2).Solid();
  CHECK(without(can, {all(can, TopAbs_FACE)(2)}, tidy) == "shell2");
  for (const TopoDS_Shape& round : {can, TopoDS_Shape(BRepPrimAPI_MakeSphere(2).Solid())}) {
    const gp_Ax2 axis({-0.5, 0, 1.5}, {0, 0, 1});
    const TopoDS_Shape drill = BRepPrimAPI_MakeCylinder(axis, 0.2, 5).Shape();
    const TopoDS_Shape solid = first(BRepAlgoAPI_Cut(round, drill).Shape(), TopAbs_SOLID);
    const Shapes pocket = within(solid, TopAbs_WIRE, {-0.8, -0.3, 1.4}, {-0.2, 0.3, 3});
    CHECK(without(solid, pocket, tidy) == outline(round));
  }
}

TEST_CASE("extraction loses no edge of a branched wire") {
  const TopoDS_Shape tree = wire({{{0, 0, 0}, {1, 0, 0}},
                                  {{1, 0, 0}, {2, 0, 0}},
                                  {{1, 0, 0}, {1, 1, 0}},
                                  {{1, 1, 0}, {1, 2, 0}},
                                  {{1, 0, 0}, {1, 0, 1}}});
  CHECK(without(tree, within(tree, TopAbs_EDGE, {0, 0, 0}, {1, 0, 0})) == "wire4");
  CHECK(without(tree, within(tree, TopAbs_EDGE, {1, 0, 0}, {1, 1, 0})) == "compound(wire1 wire3)");
}

TEST_CASE("extraction edits one instance, or else the definition") {
  const TopoDS_Shape part = brick();
  const TopoDS_Shape pair = group({part, shifted(part, 5)});
  const TopoDS_Shape whole = shifted(group({pair, shifted(pair, 20)}), 100);
  const TopoDS_Shape face = all(whole, TopAbs_FACE)(20);
  CHECK(without(whole, {face}) ==
        "compound(compound(shell5 solid(shell6)) compound(solid(shell6) solid(shell6)))");
  CHECK(without(whole, {face}, {.every_instance = true}) ==
        "compound(compound(shell5 shell5) compound(shell5 shell5))");
  CHECK(without(whole, {all(whole, TopAbs_SOLID)(3)}) ==
        "compound(compound(solid(shell6) solid(shell6)) solid(shell6))");
  for (const auto kernel : {directly, natively}) {
    const auto solids = all(*kernel(whole, {face}, {}), TopAbs_SOLID);
    CHECK((solids(1).IsPartner(solids(2)) && solids(1).IsPartner(solids(3))));
    const Shapes pairs = children(*kernel(whole, {face}, {.every_instance = true}));
    CHECK(pairs[0].IsPartner(pairs[1]));
  }
  const TopoDS_Shape nested = group({shifted(group({chain(1), shifted(part, 3)}), 7)});
  CHECK(without(nested, {first(nested, TopAbs_WIRE)}, {.every_instance = true}) == "solid(shell6)");
}

TEST_CASE("extraction from one end of a prism leaves the other, which is the same face") {
  const TopoDS_Shape face = pierced_face(1);
  BRepPrimAPI_MakePrism prism(face, gp_Vec(0, 0, 1));
  const TopoDS_Shape hole = children(prism.LastShape())[1];
  CHECK(without(prism.Shape(), {hole}) == "shell9");
  const occt::ShapeHistory history = occt::extract(prism.Shape(), Shapes{hole})->history;
  CHECK(history.fate(prism.FirstShape()) == Fate::kept);
  CHECK(history.fate(prism.LastShape()) == Fate::modified);
  CHECK(directly(prism.Shape(), {shifted(face, 1)}, {}).error().code == ErrorCode::no_such_entity);
}

TEST_CASE("extraction does not walk the instances of a shape") {
  TopoDS_Shape whole = brick();
  for (int level = 0; level < 40; ++level) whole = group({whole, shifted(whole, 5)});
  TopoDS_Shape last = whole;
  while (last.ShapeType() != TopAbs_FACE) last = children(last).back();
  const TopoDS_Shape far = TopExp_Explorer(whole, TopAbs_EDGE).Current();
  const occt::ExtractedShape done = *occt::extract(whole, Shapes{last});
  CHECK(occt::ShapeContainment(done.shape).nodes().size() == 34 + 1 + 39 + 40);
  CHECK(done.history.fate(last) == Fate::removed);
  CHECK(done.history.fate(far) == Fate::kept);
}

}  // namespace breptopo::extract_tables_test
