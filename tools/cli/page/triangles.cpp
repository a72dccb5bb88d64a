#include "cli/page/triangles.hpp"

#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/guard.hpp>

#include <BRepBndLib.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <Poly_Triangulation.hxx>
#include <TopLoc_Location.hxx>
#include <TopoDS.hxx>
#include <gp_Pnt.hxx>

#include <algorithm>
#include <cmath>
#include <optional>

namespace breptopo::cli {
namespace triangles {

// These trade a smooth picture against the size of the page.
constexpr double chord_share = 1e-3;  // the greatest gap to the surface, over the body's size
constexpr double face_turn = 0.35;    // the greatest angle between triangles, in radians
constexpr double edge_turn = 0.15;    // the greatest angle between segments, in radians

constexpr double min_chord = 1e-6;  // the mesher needs a gap above its own precision

/// Stores a triangulation in each face of a shape.
Result<void> mesh(const TopoDS_Shape& shape) {
  return occt::guarded("meshing", [&]() -> Result<void> {
    Bnd_Box box;
    BRepBndLib::Add(shape, box);
    box = box.FinitePart();
    if (box.IsVoid()) return {};
    const double chord = std::max(chord_share * std::sqrt(box.SquareExtent()), min_chord);
    const BRepMesh_IncrementalMesh mesher(shape, chord, false, face_turn);
    return {};
  });
}

/// Returns the triangles that `mesh` has stored in a face.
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

/// Returns the triangles of each face, or nothing if one face stops the export or the mesher.
std::optional<IdArray<FaceId, Triangles>> mesh_whole(const Body& body) {
  const Result<occt::ExportedBody> exported = occt::export_body(body);
  if (!exported || !mesh(exported->shape)) return std::nullopt;
  IdArray<FaceId, Triangles> all;
  for (const FaceId face : body.faces()) all.push_back(triangles_of(exported->shapes.shape(face)));
  return all;
}

}  // namespace triangles

IdArray<FaceId, Triangles> triangulate(const Body& body) {
  if (body.faces().empty()) return {};
  if (auto whole = triangles::mesh_whole(body)) return *std::move(whole);
  // Halving finds the faces at fault, so that the others keep their triangles.
  IdArray<FaceId, Triangles> all(body.faces().size());
  std::vector<IdRange<FaceId>> pending{body.faces()};
  while (!pending.empty()) {
    const IdRange<FaceId> faces = pending.back();
    pending.pop_back();
    const Result<EditedBody> copy = copy_faces(body, std::vector(faces.begin(), faces.end()));
    if (auto meshes = copy ? triangles::mesh_whole(copy->body) : std::nullopt) {
      for (const FaceId face : meshes->ids()) all[faces[face.index()]] = std::move((*meshes)[face]);
    } else if (faces.size() > 1) {
      pending.emplace_back(faces.front(), faces[faces.size() / 2]);
      pending.emplace_back(faces[faces.size() / 2], FaceId(faces.back().index() + 1));
    }
  }
  return all;
}

std::vector<Vec3> polyline(const Body& body, EdgeId edge) {
  const Curve& curve = body.curve(edge);
  if (!curve && (!body.start(edge) || !body.end(edge))) return {};
  if (!curve) return {point_on(body, edge, 0), point_on(body, edge, 1)};
  std::vector<Vec3> points;
  for (const double t : sample_parameters(curve, body.interval(edge), triangles::edge_turn))
    points.push_back(point_at(curve, t));
  return points;
}

}  // namespace breptopo::cli
