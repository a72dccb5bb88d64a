#include "support/bodies.hpp"
#include "support/occt_files.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/geometry.hpp>
#include <breptopo/occt/import.hpp>
#include <breptopo/occt/shape_view.hpp>

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <TopAbs_Orientation.hxx>
#include <TopAbs_ShapeEnum.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include <set>

namespace breptopo::round_trip_test {

using test::files::all;
using test::files::brick;
using test::files::group;
using test::files::shifted;

double volume_of(const TopoDS_Shape& shape) {
  GProp_GProps properties;
  BRepGProp::VolumeProperties(shape, properties, 1e-9);
  return properties.Mass();
}

TopoDS_Shape round_trip(const TopoDS_Shape& shape) {
  return occt::export_model(occt::import_model({shape})->model)->document.shape;
}

/// How many uses there are of each kind of shape, by whether they are embedded.
std::map<std::pair<int, int>, int> census(const TopoDS_Shape& shape) {
  std::map<std::pair<int, int>, int> uses;
  for (std::vector<TopoDS_Shape> pending{shape}; !pending.empty();) {
    const TopoDS_Shape parent = pending.back();
    pending.pop_back();
    ++uses[{parent.ShapeType(), std::max<int>(parent.Orientation(), TopAbs_REVERSED)}];
    for (TopoDS_Iterator child(parent); child.More(); child.Next())
      pending.push_back(child.Value());
  }
  return uses;
}

void check_survives(const TopoDS_Shape& shape) {
  const TopoDS_Shape back = round_trip(shape);
  CHECK(census(back) == census(shape));
  for (const TopAbs_ShapeEnum kind : {TopAbs_SOLID, TopAbs_FACE, TopAbs_EDGE, TopAbs_VERTEX}) {
    CHECK(all(back, kind).Extent() == all(shape, kind).Extent());
  }
  CHECK(BRepCheck_Analyzer(back).IsValid() == BRepCheck_Analyzer(shape).IsValid());
  CHECK(volume_of(back) == doctest::Approx(volume_of(shape)));
}

TopoDS_Shape square() { return BRepBuilderAPI_MakeFace(gp_Pln(), 0, 1, 0, 1).Face(); }

std::vector<TopoDS_Shape> curved_solids() {
  const TopoDS_Shape bitten = BRepAlgoAPI_Cut(BRepPrimAPI_MakeSphere(2).Shape(), brick()).Shape();
  return {BRepPrimAPI_MakeCylinder(1, 2).Shape(),
          BRepPrimAPI_MakeCone(1, 0, 2).Shape(),
          BRepPrimAPI_MakeSphere(2).Shape(),
          BRepPrimAPI_MakeTorus(3, 1).Shape(),
          BRepBuilderAPI_NurbsConvert(BRepPrimAPI_MakeCylinder(1, 2).Shape()).Shape(),
          bitten};
}

TEST_CASE("solids with seams and poles import as sound solids, and come back whole") {
  for (const TopoDS_Shape& solid : curved_solids()) {
    const Body body = occt::import_body(solid)->body;
    CHECK(test::faults_of(body) == "");
    CHECK(body_type(body) == BodyType::solid);
    CHECK(measure(body)->volume == doctest::Approx(volume_of(solid)).epsilon(1e-4));
    check_survives(solid);
  }
  const Body ball = occt::import_body(BRepPrimAPI_MakeSphere(2).Shape())->body;
  CHECK(std::ranges::count(convexities(ball), Convexity::seam) == 1);
  CHECK(std::ranges::count(convexities(ball), Convexity::degenerate) == 2);
}

TEST_CASE("ids follow the order of TopExp::MapShapes, and tolerances are kept") {
  const TopoDS_Shape shape = curved_solids().back();
  const auto edges = all(shape, TopAbs_EDGE);
  BRep_Builder().UpdateEdge(TopoDS::Edge(edges(3)), 0.125);
  const occt::ImportedBody imported = *occt::import_body(shape);
  for (int i = 1; i <= edges.Extent(); ++i)
    CHECK(imported.shapes.entity(edges(i)) == Entity(EdgeId(i - 1)));
  CHECK(imported.body.tolerance(EdgeId(2)) == 0.125);
  const occt::ExportedBody exported = *occt::export_body(imported.body);
  CHECK(BRep_Tool::Tolerance(TopoDS::Edge(exported.shapes.shape(EdgeId(2)))) == 0.125);
}

TEST_CASE("internal and external sub-shapes come back as they were") {
  const BRep_Builder builder;
  const auto add = [&](TopoDS_Shape parent, const TopoDS_Shape& child, TopAbs_Orientation way) {
    parent.Free(true);
    builder.Add(parent, child.Oriented(way));
  };
  const auto segment = [](const gp_Pnt& from, const gp_Pnt& to) {
    return BRepBuilderAPI_MakeEdge(from, to).Edge();
  };
  const TopoDS_Shape solid = brick();
  const TopoDS_Shape face = all(solid, TopAbs_FACE)(1);
  add(solid, segment({0.5, 1, 1}, {0.5, 1, 2}), TopAbs_INTERNAL);
  add(solid, BRepBuilderAPI_MakeVertex({9, 9, 9}).Shape(), TopAbs_EXTERNAL);
  add(face, BRepBuilderAPI_MakeVertex({0, 1, 1}).Shape(), TopAbs_INTERNAL);
  TopoDS_Wire scratch;
  builder.MakeWire(scratch);
  add(scratch, segment({0, 0.5, 2}, {0, 1.5, 2}), TopAbs_INTERNAL);
  add(face, scratch, TopAbs_FORWARD);
  const TopoDS_Edge edge = TopoDS::Edge(all(solid, TopAbs_EDGE)(1));
  const TopoDS_Vertex mark = BRepBuilderAPI_MakeVertex({0, 0, 1});
  add(edge, mark, TopAbs_INTERNAL);
  builder.UpdateVertex(mark, 1, edge, 1e-7);

  check_survives(solid);
  const Body body = occt::import_body(solid)->body;
  CHECK(test::faults_of(body) == "");
  REQUIRE(body.marks(EdgeId(0)).size() == 1);
  CHECK(body.marks(EdgeId(0)).front().parameter == 1);
}

TEST_CASE("shapes that share are one body, wherever their compounds put them") {
  const TopoDS_Shape cells = occt::export_body(test::voxels({{0, 0, 0}, {1, 0, 0}}, true))->shape;
  REQUIRE(cells.ShapeType() == TopAbs_COMPSOLID);
  check_survives(cells);

  const auto solids = all(cells, TopAbs_SOLID);
  const TopoDS_Shape loose = group({solids(1), brick(), solids(2)});
  check_survives(loose);
  const Model model =
      occt::import_model({group({group({solids(1)}), brick(), group({solids(2)})})})->model;
  std::vector<std::size_t> faces;
  for (const DefinitionId id : model.assembly.definitions()) {
    if (model.assembly.body(id)) faces.push_back(model.assembly.body(id)->faces().size());
  }
  CHECK(faces == std::vector<std::size_t>{11, 6});
}

TEST_CASE("instances stay instances, mirrored ones too") {
  gp_Trsf mirror;
  mirror.SetMirror(gp_Ax2({-1, 0, 0}, {1, 0, 0}));
  const TopoDS_Shape part = brick();
  const TopoDS_Shape pair = group({part, shifted(part, 5), part.Moved(mirror, false).Reversed()});
  const TopoDS_Shape whole = group({pair, shifted(pair, 50)});

  const Model model = occt::import_model({whole})->model;
  CHECK(model.assembly.definitions().size() == 3);
  CHECK((*occurrence_counts(model.assembly))[DefinitionId(0)] == 6);
  CHECK(is_mirrored(*model.assembly.instance(InstanceId(2)).placement));
  check_survives(whole);
  const auto solids = all(round_trip(whole), TopAbs_SOLID);
  CHECK(solids.Extent() == 6);
  for (int i = 2; i <= solids.Extent(); ++i) CHECK(solids(i).IsPartner(solids(1)));
  CHECK(volume_of(round_trip(whole)) == doctest::Approx(6 * 6));
}

TEST_CASE("a prism's instanced top face becomes a face of its own") {
  const TopoDS_Shape prism = BRepPrimAPI_MakePrism(square(), gp_Vec(0, 0, 2)).Shape();
  const auto definitions = [](const TopoDS_Shape& shape) {
    std::set<const void*> seen;
    const auto faces = all(shape, TopAbs_FACE);
    for (int i = 1; i <= faces.Extent(); ++i) seen.insert(faces(i).TShape().get());
    return seen.size();
  };
  CHECK(definitions(prism) == 5);
  CHECK(definitions(round_trip(prism)) == 6);
  check_survives(prism);
}

TEST_CASE("names and colours pass through the model") {
  const TopoDS_Shape part = brick();
  occt::Document document{group({shifted(part, 1), shifted(part, 5)})};
  document.labels[part.TShape().get()] = {"brick"};
  document.labels[all(part, TopAbs_FACE)(2).TShape().get()] = {"", Colour{1, 0, 0}};
  document.instance_labels[{document.shape.TShape().get(), 1}] = {"second"};

  const Model model = occt::import_model(document)->model;
  CHECK(model.labels.definitions.at(DefinitionId(0)).name == "brick");
  CHECK(model.labels.entities.at(DefinitionId(0)).at(FaceId(1)).colour == Colour{1, 0, 0});
  CHECK(model.labels.instances.at(InstanceId(1)).name == "second");
  CHECK(occt::import_model(occt::export_model(model)->document)->model.labels == model.labels);
}

TEST_CASE("a face with a broken wire is imported whole, and the checker names it") {
  const TopoDS_Shape face = square();
  TopoDS_Shape wire = all(face, TopAbs_WIRE)(1);
  wire.Free(true);
  BRep_Builder().Remove(wire, TopoDS_Iterator(wire).Value());

  const Body body = occt::import_body(face)->body;
  CHECK(body.fins().size() == 3);
  const std::vector<Fault> faults = check(body);
  REQUIRE(faults.size() == 1);
  CHECK(faults[0].kind == FaultKind::open_loop);
  CHECK(census(round_trip(face)) == census(face));
}

TEST_CASE("maximal faces and convexity are the same on a shape as on its import") {
  const auto drum = [](double z, double way) {
    return BRepPrimAPI_MakeCylinder(gp_Ax2({0, 0, z}, {0, 0, way}, {way, 0, 0}), 1, 1).Shape();
  };
  const TopoDS_Shape drums = BRepAlgoAPI_Fuse(drum(0, 1), drum(2, -1)).Shape();
  const TopoDS_Shape base = BRepPrimAPI_MakeBox(gp_Pnt(-2, -2, -1), 4, 4, 1).Shape();
  const TopoDS_Shape boss = BRepAlgoAPI_Fuse(base, drums).Shape();
  test::Random random(6);
  for (const bool mirrored : {false, true}) {
    const TopoDS_Shape shape =
        BRepBuilderAPI_Transform(boss, occt::to_trsf(random.placement(mirrored)), true).Shape();
    const occt::ShapeView view = *occt::ShapeView::make(shape);
    const Body body = occt::import_body(shape)->body;

    for (const MaximalView& found : {find_maximal(view), find_maximal(body)}) {
      CHECK(found.faces().size() == 8);
      CHECK(found.edges().size() == 14);
      CHECK(found.vertices().size() == 8);
    }
    CHECK(convexities(view) == convexities(body));
    CHECK(std::ranges::count(convexities(view), Convexity::concave) == 1);
    CHECK(std::ranges::count(convexities(view), Convexity::convex) == 13);
  }
}

TEST_CASE("curvature tells a blade from a crack where faces meet at a cusp") {
  const TopoDS_Shape rod = BRepPrimAPI_MakeCylinder(gp_Ax2({1, 1, 0}, {0, 0, 1}), 1, 1).Shape();
  const TopoDS_Shape corner = BRepAlgoAPI_Cut(BRepPrimAPI_MakeBox(1, 1, 1).Shape(), rod).Shape();
  const Body blades = occt::import_body(corner)->body;
  CHECK(std::ranges::count(convexities(blades), Convexity::convex) == blades.edges().size());
  const Body cracks = occt::import_body(corner.Reversed())->body;
  CHECK(std::ranges::count(convexities(cracks), Convexity::concave) == cracks.edges().size());
}

}  // namespace breptopo::round_trip_test
