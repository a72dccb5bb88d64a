#include "support/conformance.hpp"
#include "support/occt_files.hpp"

#include <breptopo/algorithms/real_parts.hpp>
#include <breptopo/graph/face_adjacency.hpp>
#include <breptopo/modeling/rigid_copies.hpp>
#include <breptopo/occt/detail/edits/shape_extraction.hpp>
#include <breptopo/occt/extract.hpp>
#include <breptopo/occt/instancing.hpp>
#include <breptopo/occt/shape_view.hpp>

#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>

namespace breptopo::shape_instancing_test {

using namespace test::files;

TopoDS_Shape prism() {
  return BRepPrimAPI_MakePrism(all(brick(), TopAbs_FACE)(1), gp_Vec(1, 0, 0)).Shape();
}

const auto view_of = [](const TopoDS_Shape& shape) { return occt::ShapeContainment(shape); };

struct NeverTurns : occt::detail::ShapeRebuilder {
  using ShapeRebuilder::ShapeRebuilder;
  static Shape place(const Shape& shape, const NodeUse&) { return shape; }
};

TEST_CASE("a rebuilder that forgets orientations does not conform") {
  const occt::ShapeContainment view(brick());
  NeverTurns broken(view);
  CHECK(test::breaches(conformance::check_rebuilder(view, broken, view_of))
            .starts_with("place must"));
}

TEST_CASE("the views of a shape, and its rebuilder, conform") {
  for (const TopoDS_Shape& shape :
       {group({prism(), shifted(brick(), 5)}), BRepPrimAPI_MakeSphere(2).Shape(),
        BRepPrimAPI_MakeCone(2, 0, 3).Shape(), BRepPrimAPI_MakeTorus(3, 1).Shape()}) {
    CHECK(test::breaches(conformance::check_geometry(*occt::ShapeView::make(shape))) == "");
    const occt::detail::ShapeExtractionView placed(shape, occt::detail::Identity::placed, nullptr);
    CHECK(test::breaches(conformance::check_extraction(placed)) == "");
    const occt::ShapeContainment view(shape);
    occt::detail::ShapeRebuilder rebuilder(view);
    CHECK(test::breaches(conformance::check_rebuilder(view, rebuilder, view_of)) == "");
  }
}

TEST_CASE("a seam is no arc of the face adjacency graph") {
  const occt::ShapeView view = *occt::ShapeView::make(BRepPrimAPI_MakeCylinder(1, 2).Shape());
  CHECK(num_edges(FaceAdjacencyGraph(view)) == 2);
}

TEST_CASE("a prism's top is low-level instancing, which goes while the part's instances stay") {
  const TopoDS_Shape part = prism();
  const TopoDS_Shape shape = group({part, shifted(part, 5)});
  const occt::ShapeContainment view(shape);
  std::map<ShapeKind, int> parents;
  for (const ChildArc arc : low_level_instancing(view)) ++parents[view.kind(arc.parent)];
  CHECK(parents == std::map<ShapeKind, int>{
                       {ShapeKind::shell, 1}, {ShapeKind::wire, 4}, {ShapeKind::edge, 4}});

  const occt::NormalizedDocument normal = *occt::normalize_instancing({shape});
  const occt::ShapeContainment after(normal.document.shape);
  CHECK(low_level_instancing(after).empty());
  CHECK(real_parts(after)->parts.at(0).instance_count == 2);
  CHECK(all(normal.document.shape, TopAbs_FACE).Extent() == 12);
  CHECK(BRepCheck_Analyzer(normal.document.shape).IsValid());
  const Entity face = normal.before.bodies[DefinitionId(0)].entity(all(part, TopAbs_FACE)(6));
  CHECK(after.node(normal.after.bodies[DefinitionId(0)].shape(face)));
}

TEST_CASE("a rigid copy may have its seam elsewhere, or splines for surfaces") {
  const auto body = [](const TopoDS_Shape& shape) { return occt::import_body(shape)->body; };
  const Body cylinder = body(BRepPrimAPI_MakeCylinder(1, 2).Shape());
  const gp_Ax2 elsewhere({1, 2, 3}, {1, 1, 0}, {0, 0, 1});
  CHECK(find_rigid_copy(cylinder, body(BRepPrimAPI_MakeCylinder(elsewhere, 1, 2).Shape())));
  CHECK_FALSE(find_rigid_copy(cylinder, body(BRepPrimAPI_MakeCylinder(1, 2.001).Shape())));
  CHECK(find_rigid_copy(body(brick()), body(BRepBuilderAPI_NurbsConvert(brick()).Shape())));
}

}  // namespace breptopo::shape_instancing_test
