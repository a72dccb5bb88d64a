#include "support/extraction_shapes.hpp"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <TopExp_Explorer.hxx>

namespace breptopo::extract_cases_test {

using namespace test::extraction_shapes;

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

}  // namespace breptopo::extract_cases_test
