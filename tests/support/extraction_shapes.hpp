#pragma once

#include "support/extraction.hpp"

#include <breptopo/occt/geometry.hpp>

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>

namespace breptopo::test::extraction_shapes {

using namespace test::extraction;
using test::files::all;
using test::files::brick;
using test::files::group;
using test::files::shifted;

inline constexpr ExtractOptions tidy{.tidy = true};

inline TopoDS_Shape shape_of(const Body& body) { return occt::export_body(body)->shape; }
inline TopoDS_Shape first(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
  return all(shape, kind)(1);
}

/// A shape of the kind and geometry of `model`, with these children.
inline TopoDS_Shape holding(const TopoDS_Shape& model, const Shapes& members) {
  TopoDS_Shape made = model.EmptyCopied();
  for (const TopoDS_Shape& member : members) BRep_Builder().Add(made, member);
  return made;
}
inline TopoDS_Shape plus(const TopoDS_Shape& parent, const TopoDS_Shape& child) {
  Shapes members = children(parent);
  members.push_back(child);
  return holding(parent, members);
}
inline TopoDS_Shape backward(const TopoDS_Shape& parent) {
  const Shapes members = children(parent);
  return holding(parent, {members.rbegin(), members.rend()});
}

/// The sub-shapes whose vertices all lie in a box.
inline Shapes within(const TopoDS_Shape& whole, TopAbs_ShapeEnum kind, const Vec3& low,
                     const Vec3& high) {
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

inline TopoDS_Shape row(int cells) {
  return shape_of(test::voxels(test::block_of_cells(cells, 1, 1), true));
}

/// The outer shell comes first.
inline TopoDS_Shape hollow(int cavities) {
  test::Polyhedra shapes;
  shapes.builder.fill(shapes.box({0, 0, 0}, {9, 9, 9}));
  for (int i = 0; i < cavities; ++i) shapes.box({1.0 + 2 * i, 1, 1}, {2.0 + 2 * i, 2, 2}, true);
  return shape_of(shapes.build());
}

/// A square, which comes first, with triangular holes.
inline TopoDS_Shape pierced_face(int holes) {
  test::Polyhedra shapes;
  std::vector<test::Polygon> triangles;
  for (int i = 0; i < holes; ++i) {
    const double x = 1 + 2 * i;
    triangles.push_back({{x, 1, 0}, {x, 2, 0}, {x + 1, 1, 0}});
  }
  shapes.face({{0, 0, 0}, {9, 0, 0}, {9, 9, 0}, {0, 9, 0}}, triangles);
  return first(shape_of(shapes.build()), TopAbs_FACE);
}

inline TopoDS_Shape drilled_plate() {
  const TopoDS_Shape drill = BRepPrimAPI_MakeBox(gp_Pnt(3, 3, -1), gp_Pnt(5, 5, 2)).Shape();
  return first(BRepAlgoAPI_Cut(BRepPrimAPI_MakeBox(9, 9, 1).Shape(), drill).Shape(), TopAbs_SOLID);
}

inline TopoDS_Shape wire(const std::vector<std::pair<Vec3, Vec3>>& segments) {
  test::Polyhedra shapes;
  for (const auto& [from, to] : segments) shapes.edge(from, to);
  return shape_of(shapes.build());
}
inline TopoDS_Shape chain(int edges) {
  std::vector<std::pair<Vec3, Vec3>> segments;
  segments.reserve(edges);
  for (int i = 0; i < edges; ++i) segments.emplace_back(Vec3(1 + i, 5, 0), Vec3(2 + i, 5, 0));
  return wire(segments);
}
inline TopoDS_Shape point(double x, double y, double z) {
  return BRepBuilderAPI_MakeVertex({x, y, z}).Shape();
}

}  // namespace breptopo::test::extraction_shapes
