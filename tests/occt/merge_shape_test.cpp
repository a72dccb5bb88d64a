#include "support/bodies.hpp"
#include "support/split_solids.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/modeling/manifold.hpp>
#include <breptopo/modeling/merge.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/import.hpp>
#include <breptopo/occt/merge.hpp>

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepLib.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GCE2d_MakeSegment.hxx>
#include <GProp_GProps.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

#include <cstdlib>
#include <sstream>

namespace breptopo::merge_shape_test {

using test::files::all;
using test::files::brick;
using test::files::group;
using test::files::shifted;
using test::split::Recipe;

int face_count(const TopoDS_Shape& shape) { return all(shape, TopAbs_FACE).Extent(); }
bool is_valid(const TopoDS_Shape& shape) { return BRepCheck_Analyzer(shape).IsValid(); }

double volume_of(const TopoDS_Shape& shape) {
  GProp_GProps properties;
  BRepGProp::VolumeProperties(shape, properties, 1e-7);
  return properties.Mass();
}

double area_of(const TopoDS_Shape& shape, bool of_mesh = false) {
  GProp_GProps properties;
  if (of_mesh) {
    BRepGProp::SurfaceProperties(shape, properties, false, true);
  } else {
    BRepGProp::SurfaceProperties(shape, properties, 1e-7);
  }
  return properties.Mass();
}

/// Open CASCADE's own is up to a hundredth off on swept splines.
double exact_area(const TopoDS_Shape& shape) {
  return measure(occt::import_body(shape)->body)->area;
}

bool meshes(const TopoDS_Shape& shape) {
  const double area = area_of(shape);
  const BRepMesh_IncrementalMesh mesher(shape, 3e-3 * std::sqrt(area));
  const TopTools_IndexedMapOfShape faces = all(shape, TopAbs_FACE);
  for (int i = 1; i <= faces.Extent(); ++i) {
    TopLoc_Location location;
    if (BRep_Tool::Triangulation(TopoDS::Face(faces(i)), location).IsNull()) return false;
  }
  return std::abs(area_of(shape, true) / area - 1) < 0.05;
}

std::string dump(const TopoDS_Shape& shape) {
  std::ostringstream text;
  BRepTools::Write(shape, text);
  return text.str();
}

/// Merges, and checks what every merge of a valid shape promises.
TopoDS_Shape check_merge(const TopoDS_Shape& input, int faces) {
  const std::string before = dump(input);
  const Result<occt::MergedShape> merged = occt::merge(input);
  REQUIRE_MESSAGE(merged, merged.error().message);
  CHECK((dump(input) == before));
  CHECK(merged->kept_apart.empty());
  CHECK(face_count(merged->shape) == faces);
  CHECK(is_valid(merged->shape));
  CHECK(exact_area(merged->shape) / exact_area(input) == doctest::Approx(1).epsilon(1e-4));
  CHECK(meshes(merged->shape));
  CHECK(occt::merge(merged->shape)->shape.IsEqual(merged->shape));
  return merged->shape;
}

/// A longer search is one variable away.
int rounds() {
  const char* wanted = std::getenv("BREPTOPO_MERGE_ROUNDS");
  return wanted == nullptr ? 32 : std::stoi(wanted);
}

TopoDS_Shape two_bricks() { return BRepAlgoAPI_Fuse(brick(), shifted(brick(), 1)); }

TEST_CASE("random solids whose faces were split merge back") {
  int tried = 0;
  for (int seed = 0; seed < rounds(); ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    const Recipe recipe{static_cast<Recipe::Kind>(seed % Recipe::count), random.uniform(1.5, 3)};
    const TopoDS_Shape whole = recipe.make(random);
    const bool halved = seed / Recipe::count % 2 == 0;
    const TopoDS_Shape start = halved ? test::split::of_two_halves(recipe, random) : whole;
    const TopoDS_Shape cut =
        test::split::with_faces_cut(start, random, random.below(3) + (halved ? 0 : 1));
    if (cut.IsNull()) continue;
    const double scale = std::pow(10, static_cast<double>(random.below(7)) - 3);
    const TopoDS_Shape input = test::split::placed_anyhow(cut, random, scale);
    const double volume = std::pow(scale, 3) * volume_of(whole);
    // The Booleans that make the input fail now and then.
    if (!is_valid(input) || std::abs(volume_of(input) / volume - 1) > 1e-5) continue;
    tried += face_count(input) > face_count(whole) ? 1 : 0;
    CHECK(volume_of(check_merge(input, face_count(whole))) / volume ==
          doctest::Approx(1).epsilon(1e-4));
  }
  CHECK(tried > 0.8 * rounds());
}

TopoDS_Shape wavy_prism() {
  const Handle(TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt(1, 5);
  for (int i = 1; i <= 5; ++i)
    points->SetValue(i, gp_Pnt((2 + i % 2) * std::cos(1.25 * i), 2 * std::sin(1.25 * i), -2));
  GeomAPI_Interpolate outline(points, true, 1e-7);
  outline.Perform();
  const TopoDS_Face base =
      BRepBuilderAPI_MakeFace(BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(outline.Curve())));
  return BRepPrimAPI_MakePrism(base, gp_Vec(0, 0, 4));
}

TEST_CASE("faces on closed splines merge back") {
  const TopoDS_Shape prism = wavy_prism();
  test::Random random(7);
  for (const TopoDS_Shape& solid :
       {prism, BRepBuilderAPI_NurbsConvert(prism).Shape(),
        BRepBuilderAPI_NurbsConvert(Recipe{Recipe::frustum}.make(random)).Shape()}) {
    for (int round = 0; round < std::max(1, rounds() / 16); ++round) {
      CAPTURE(round);
      const TopoDS_Shape input = test::split::with_faces_cut(solid, random, 2);
      REQUIRE(face_count(input) > 3);
      check_merge(input, 3);
    }
  }
}

TEST_CASE("faces and edges merge across the start of a closed spline") {
  const TopoDS_Shape box = BRepPrimAPI_MakeBox(gp_Pnt(-9, 0.3, -9), gp_Pnt(9, 9, 9));
  for (const TopoDS_Shape& solid :
       {wavy_prism(), BRepBuilderAPI_NurbsConvert(wavy_prism()).Shape()}) {
    const TopoDS_Shape half = BRepAlgoAPI_Common(solid, box);
    REQUIRE(face_count(half) == 5);
    CHECK(all(check_merge(half, 4), TopAbs_EDGE).Extent() == 6);
  }
}

TEST_CASE("a helical strip of several turns merges into one face") {
  BRepBuilderAPI_Sewing sewing;
  for (int i = 0; i < 8; ++i) {
    const gp_Ax3 frame({0, 0, 0.8 * i}, gp::DZ(), {std::cos(2 * i), std::sin(2 * i), 0});
    const Handle(Geom_Surface) wall = new Geom_CylindricalSurface(frame, 3);
    const std::array<gp_Pnt2d, 5> corners{{{0, 0}, {2, 0.8}, {2, 1.8}, {0, 1}, {0, 0}}};
    BRepBuilderAPI_MakeWire wire;
    for (std::size_t k = 1; k < corners.size(); ++k) {
      wire.Add(
          BRepBuilderAPI_MakeEdge(GCE2d_MakeSegment(corners[k - 1], corners[k]).Value(), wall));
    }
    const TopoDS_Face face = BRepBuilderAPI_MakeFace(wall, wire.Wire());
    BRepLib::BuildCurves3d(face);
    sewing.Add(face);
  }
  sewing.Perform();
  check_merge(sewing.SewedShape(), 1);
}

TEST_CASE("a cavity that touches the outside along an edge exports as a valid solid") {
  std::set<test::Cell> cells = test::block_of_cells(3, 3, 3);
  cells.erase({1, 1, 1});
  cells.erase({0, 0, 1});
  const Body body = test::voxels(cells);
  CHECK(check(body).empty());
  const TopoDS_Shape shape = occt::export_body(body)->shape;
  CHECK(is_valid(shape));
  CHECK(all(shape, TopAbs_SHELL).Extent() == 2);
  CHECK(measure(occt::import_body(shape)->body)->volume == doctest::Approx(25));
}

TEST_CASE("random cells, whose merged faces touch themselves at corners, stay valid") {
  test::Random random(2);
  for (int round = 0; round < 18; ++round) {
    CAPTURE(round);
    const Body cells = test::voxels(test::random_cells(random, 3, 0.8));
    const TopoDS_Shape input = occt::export_body(cells)->shape;
    REQUIRE(is_valid(input));
    check_merge(input, static_cast<int>(find_maximal(cells).faces().size()));
  }
}

TEST_CASE("instances stay instances, and what has nothing to merge is shared") {
  const TopoDS_Shape pair = all(two_bricks(), TopAbs_SOLID)(1);
  const TopoDS_Shape idle = group({brick()});
  const TopoDS_Shape input = shifted(group({pair, shifted(pair, 5), idle}), 1);
  const occt::MergedShape merged = *occt::merge(input);
  const TopTools_IndexedMapOfShape solids = all(merged.shape, TopAbs_SOLID);
  REQUIRE(solids.Extent() == 3);
  CHECK(face_count(merged.shape) == 18);
  CHECK(solids(1).IsPartner(solids(2)));
  CHECK(solids(2).Location().IsEqual(all(input, TopAbs_SOLID)(2).Location()));
  CHECK(solids(3).IsEqual(all(input, TopAbs_SOLID)(3)));
  CHECK(merged.history.images(input).at(0).IsEqual(merged.shape));
  CHECK(merged.history.fate(solids(3)) == Fate::kept);
  CHECK(occt::merge(idle)->shape.IsEqual(idle));

  TopoDS_Shape doubling = pair;
  for (int level = 0; level < 40; ++level)
    doubling = group({doubling, shifted(doubling, level + 3)});
  CHECK(occt::merge(doubling)->history.fate(pair) == Fate::modified);
}

TEST_CASE("the history leads each sub-shape of each instance to its own image, and back") {
  // Both ends of a prism are one face in two places.
  BRepBuilderAPI_MakePolygon outline({0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {0, 2, 0}, true);
  const TopoDS_Shape prism =
      BRepPrimAPI_MakePrism(BRepBuilderAPI_MakeFace(outline.Wire()), gp_Vec(0, 0, 1));
  const TopoDS_Shape row = group({prism, shifted(prism, 5)});
  const TopoDS_Shape input = group({row, shifted(row, 20)});
  const occt::MergedShape merged = *occt::merge(input);
  const Handle(BRepTools_History) occt_form = merged.history.to_occt();
  const auto same_as = [](const TopoDS_Shape& a) {
    return [&a](const TopoDS_Shape& b) { return a.IsSame(b); };
  };
  for (const auto& [kind, removed] :
       {std::pair(TopAbs_FACE, 0), {TopAbs_EDGE, 4}, {TopAbs_VERTEX, 8}}) {
    const TopTools_IndexedMapOfShape before = all(input, kind);
    const TopTools_IndexedMapOfShape after = all(merged.shape, kind);
    int gone = 0;
    for (int i = 1; i <= before.Extent(); ++i) {
      gone += occt_form->IsRemoved(before(i)) ? 1 : 0;
      CHECK(merged.history.images(before(i)).empty() == occt_form->IsRemoved(before(i)));
      for (const TopoDS_Shape& image : merged.history.images(before(i))) {
        CHECK(after.Contains(image));
        CHECK(std::ranges::any_of(merged.history.origins(image), same_as(before(i))));
        if (kind != TopAbs_VERTEX) continue;
        CHECK(BRep_Tool::Pnt(TopoDS::Vertex(image))
                  .IsEqual(BRep_Tool::Pnt(TopoDS::Vertex(before(i))), 1e-9));
      }
    }
    CHECK(gone == removed);
  }
}

TEST_CASE("loose faces that share edges merge within their compound") {
  const TopTools_IndexedMapOfShape faces = all(two_bricks(), TopAbs_FACE);
  TopoDS_Shape loose = group({});
  for (int i = 1; i <= faces.Extent(); ++i) BRep_Builder().Add(loose, faces(i));
  CHECK(check_merge(shifted(group({shifted(loose, 2)}), 3), 6).NbChildren() == 1);
}

TEST_CASE("a shape's options protect sub-shapes and keep faces apart") {
  const TopoDS_Shape input = shifted(two_bricks(), 10);
  const TopTools_IndexedMapOfShape vertices = all(input, TopAbs_VERTEX);
  occt::ShapeMergeOptions options;
  for (int i = 1; i <= vertices.Extent(); ++i) options.protected_shapes.push_back(vertices(i));
  const TopoDS_Shape kept = occt::merge(input, options)->shape;
  CHECK(face_count(kept) == 6);
  CHECK(all(kept, TopAbs_VERTEX).Extent() == 12);
  CHECK(occt::merge(input, {.protected_shapes = {all(brick(), TopAbs_EDGE)(1)}}).error().code ==
        ErrorCode::no_such_entity);
  CHECK(occt::merge(TopoDS_Shape()).error().code == ErrorCode::invalid_argument);

  const TopTools_IndexedMapOfShape faces = all(input, TopAbs_FACE);
  const auto is_long_side = [&](const TopoDS_Face& first, const TopoDS_Face& face) {
    CHECK(faces.Contains(face));
    return area_of(first) > 2.5;
  };
  CHECK(face_count(occt::merge(input, {.may_join = is_long_side})->shape) == 8);
}

}  // namespace breptopo::merge_shape_test
