#include "cli/page/triangles.hpp"

#include <breptopo/geometry/detail/curve_sampling.hpp>
#include <breptopo/occt/export.hpp>

#include <BRepBndLib.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <Poly_Triangulation.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <cmath>

namespace breptopo::cli {
namespace triangles {

constexpr double chord_share = 1e-3;  // of the body's size
constexpr double face_turn = 0.35;    // radians, as is the next
constexpr double edge_turn = 0.15;

Result<void> mesh(const TopoDS_Shape& shape) {
  return occt::detail::guarded("meshing", [&]() -> Result<void> {
    Bnd_Box box;
    BRepBndLib::Add(shape, box);
    box = box.FinitePart();
    if (box.IsVoid()) return {};
    const double chord = std::max(chord_share * std::sqrt(box.SquareExtent()), 1e-6);
    const BRepMesh_IncrementalMesh mesher(shape, chord, false, face_turn);
    return {};
  });
}

Triangles triangles_of(const TopoDS_Shape& face) {
  Triangles made;
  if (face.IsNull()) return made;
  TopLoc_Location location;
  const Handle(Poly_Triangulation)& found = BRep_Tool::Triangulation(TopoDS::Face(face), location);
  if (found.IsNull()) return made;
  for (int i = 1; i <= found->NbNodes(); ++i) {
    const gp_Pnt point = found->Node(i).Transformed(location.Transformation());
    made.points.emplace_back(point.X(), point.Y(), point.Z());
  }
  const bool reversed = face.Orientation() == TopAbs_REVERSED;
  for (int i = 1; i <= found->NbTriangles(); ++i) {
    for (const int corner : {1, reversed ? 3 : 2, reversed ? 2 : 3})
      made.corners.push_back(found->Triangle(i).Value(corner) - 1);
  }
  return made;
}

}  // namespace triangles

IdArray<FaceId, Triangles> triangulate(const Body& body) {
  IdArray<FaceId, Triangles> all(body.faces().size());
  if (body.faces().empty()) return all;
  const Result<occt::ExportedBody> exported = occt::export_body(body);
  if (!exported) return all;
  const bool finished = static_cast<bool>(triangles::mesh(exported->shape));
  for (const FaceId face : body.faces()) {
    const TopoDS_Shape& shape = exported->shapes.shape(face);
    // One face that stops the mesher must not cost the others their triangles.
    if (finished || (!shape.IsNull() && triangles::mesh(shape)))
      all[face] = triangles::triangles_of(shape);
  }
  return all;
}

std::vector<Vec3> polyline(const Body& body, EdgeId edge) {
  namespace geo = breptopo::detail::geo;
  const Curve& curve = body.curve(edge);
  if (!curve && (!body.start(edge) || !body.end(edge))) return {};
  if (!curve) return {point_on(body, edge, 0), point_on(body, edge, 1)};
  const std::vector<double> coarse = geo::coarse_steps(curve, body.interval(edge));
  std::vector<double> steps{coarse.front()};
  for (std::size_t i = 1; i < coarse.size(); ++i)
    geo::append_following(steps, curve, coarse[i], triangles::edge_turn, 5);
  std::vector<Vec3> points;
  points.reserve(steps.size());
  for (const double step : steps) points.push_back(point_at(curve, step));
  return points;
}

}  // namespace breptopo::cli
