#include "support/bodies.hpp"
#include "support/occt_files.hpp"

#include <breptopo/model/assembly_containment.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/containment.hpp>
#include <breptopo/occt/import.hpp>

#include <BRepPrimAPI_MakePrism.hxx>

namespace breptopo::containment_test {

using namespace test::files;

/// The nodes of each kind, from compounds down, then all arcs, and then the placed ones.
template <ContainmentView View>
std::vector<int> census(const View& view) {
  std::vector<int> counts(10);
  for (const NodeId node : view.nodes()) {
    ++counts[static_cast<std::size_t>(view.kind(node))];
    std::size_t position = 0;
    for_each_child(view, node, [&](NodeUse use) {
      CHECK(use == view.child(node, position++));
      CHECK(use.node < node);
      ++counts[8];
      if (use.placement) ++counts[9];
    });
  }
  return counts;
}

TEST_CASE("a shape and its assembly are one containment graph, of definitions") {
  TopoDS_Shape shape = brick();
  for (int level = 0; level < 40; ++level) shape = group({shape, shifted(shape, 5)});
  const std::vector<int> expected{40, 0, 1, 1, 6, 6, 12, 8, 80 + 1 + 6 + 6 + 24 + 24, 40};

  const occt::ShapeContainment foreign(shape);
  CHECK(census(foreign) == expected);
  CHECK(foreign.placement(foreign.child(foreign.root().node, 1).placement).translation().x() == 5);

  const Assembly assembly = occt::import_model({shape})->model.assembly;
  const AssemblyContainment native(assembly);
  CHECK(census(native) == expected);
  CHECK(native.placement(native.child(native.root().node, 1).placement).translation().x() == 5);
}

TEST_CASE("the two ends of a prism are one node") {
  BRepPrimAPI_MakePrism prism(all(brick(), TopAbs_FACE)(1), gp_Vec(1, 0, 0));
  const occt::ShapeContainment view(prism.Shape());
  CHECK(view.node(prism.FirstShape()) == view.node(prism.LastShape()));
  CHECK(census(view)[static_cast<std::size_t>(ShapeKind::face)] == 5);
  CHECK_FALSE(view.node(brick()));
}

TEST_CASE("an isolated vertex is a child of its face, and nodes lead back to entities") {
  test::Polyhedra shapes;
  shapes.face({{0, 0, 0}, {4, 0, 0}, {0, 4, 0}});
  const LoopId point = shapes.builder.add_vertex_loop(shapes.vertex({1, 1, 0}));
  shapes.face({{0, 0, 1}, {4, 0, 1}, {0, 4, 1}});
  const Body body = shapes.build();
  const BodyContainment view(body);
  CHECK(census(view) == std::vector{1, 0, 0, 2, 2, 2, 6, 7, 2 + 2 + 3 + 6 + 12, 0});
  CHECK_FALSE(view.node(point));
  for (const NodeId node : view.nodes()) {
    if (node != view.root().node) CHECK(view.node(view.entity(node)) == node);
  }
}

TEST_CASE("each type of shape has its kind") {
  CHECK(occt::to_shape_kind(TopAbs_COMPOUND) == ShapeKind::compound);
  CHECK(occt::to_shape_kind(TopAbs_COMPSOLID) == ShapeKind::compsolid);
  CHECK(occt::to_shape_kind(TopAbs_SOLID) == ShapeKind::solid);
  CHECK(occt::to_shape_kind(TopAbs_SHELL) == ShapeKind::shell);
  CHECK(occt::to_shape_kind(TopAbs_FACE) == ShapeKind::face);
  CHECK(occt::to_shape_kind(TopAbs_WIRE) == ShapeKind::wire);
  CHECK(occt::to_shape_kind(TopAbs_EDGE) == ShapeKind::edge);
  CHECK(occt::to_shape_kind(TopAbs_VERTEX) == ShapeKind::vertex);
}

}  // namespace breptopo::containment_test
