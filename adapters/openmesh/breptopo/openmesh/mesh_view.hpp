#pragma once

#include <breptopo/concepts/geometry.hpp>
#include <breptopo/core/id_array.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/openmesh/detail/facet.hpp>

#include <OpenMesh/Core/Mesh/PolyConnectivity.hh>

#include <algorithm>
#include <concepts>
#include <limits>
#include <vector>

namespace breptopo::openmesh {

/// A polygon or triangle mesh with points in three dimensions, of any traits.
template <class Mesh>
concept PolygonMesh = std::derived_from<Mesh, OpenMesh::PolyConnectivity> && requires {
  typename Mesh::Point;
  typename Mesh::Scalar;
};

/// An OpenMesh mesh as a GeometryView, on which the generic algorithms run. The mesh must outlive
/// it and stay unchanged.
///
/// A face, edge or vertex has the index of its handle. A fin is a halfedge that has a face, and an
/// edge runs the way of its first halfedge. Comparisons allow for the rounding of the mesh's
/// scalar.
template <PolygonMesh Mesh>
class MeshView {
 public:
  ///@{
  /// Returns the view of a mesh, which must not be a temporary. Fails if the mesh still holds
  /// deleted items, or a point is not finite.
  static Result<MeshView> make(const Mesh& mesh) {
    MeshView view(mesh);
    if (Result<void> sound = view.check(); !sound) return sound.error();
    view.index();
    return view;
  }
  static Result<MeshView> make(const Mesh&&) = delete;
  ///@}

  ///@{
  /// Returns the ids of all entities of one kind.
  [[nodiscard]] IdRange<FaceId> faces() const { return IdRange<FaceId>(mesh_->n_faces()); }
  [[nodiscard]] IdRange<FinId> fins() const { return halfedges_.ids(); }
  [[nodiscard]] IdRange<EdgeId> edges() const { return IdRange<EdgeId>(mesh_->n_edges()); }
  [[nodiscard]] IdRange<VertexId> vertices() const {
    return IdRange<VertexId>(mesh_->n_vertices());
  }
  ///@}

  /// Returns the fins of a face, in order round it.
  [[nodiscard]] IdRange<FinId> fins(FaceId face) const { return face_fins_[face]; }
  /// Returns the face that a fin bounds.
  [[nodiscard]] FaceId face(FinId fin) const {
    return FaceId(kernel().face_handle(handle(fin)).idx());
  }
  /// Returns the edge that a fin uses.
  [[nodiscard]] EdgeId edge(FinId fin) const {
    return EdgeId(kernel().edge_handle(handle(fin)).idx());
  }
  /// Returns forward for the first halfedge of an edge, and reversed for the second.
  [[nodiscard]] Orientation orientation(FinId fin) const {
    return handle(fin) == half(edge(fin), 0) ? Orientation::forward : Orientation::reversed;
  }
  /// Returns the next fin round the same face.
  [[nodiscard]] FinId next(FinId from) const {
    return fin(kernel().next_halfedge_handle(handle(from)));
  }
  /// Returns the other fin of the edge, or the same fin on the boundary of the mesh.
  [[nodiscard]] FinId radial(FinId from) const {
    const FinId other = fin(kernel().opposite_halfedge_handle(handle(from)));
    return other ? other : from;
  }
  /// Returns one fin of an edge, or null if no face uses it.
  [[nodiscard]] FinId fin(EdgeId edge) const {
    return fin(half(edge, 0)) ? fin(half(edge, 0)) : fin(half(edge, 1));
  }
  ///@{
  /// Returns an end of an edge, which is never null.
  [[nodiscard]] VertexId start(EdgeId edge) const { return head(half(edge, 1)); }
  [[nodiscard]] VertexId end(EdgeId edge) const { return head(half(edge, 0)); }
  ///@}
  /// Returns false, as a mesh has no degenerate edge.
  [[nodiscard]] static bool is_degenerate(EdgeId /*edge*/) { return false; }

  /// Returns whether `face` lies on the plane of `reference`, and faces the same way. A warped
  /// polygon, or one with no area, shares its surface with no other.
  [[nodiscard]] bool same_surface(FaceId reference, FaceId face,
                                  const Tolerances& tolerances) const {
    constexpr double min_cosine = 0.5;  // rules out a flipped face, and one with no normal
    if (reference == face) return true;
    const detail::Facet& plane = facets_[reference];
    const detail::Facet& other = facets_[face];
    const double rounding = rounding_at(plane.centre, other.centre, plane.width);
    if (plane.normal.dot(other.normal) < min_cosine || plane.warp > tolerances.linear + rounding)
      return false;
    return std::ranges::all_of(fins(face), [&](FinId own) {
      const Vec3 corner = point(head(handle(own)));
      return plane.holds(corner, std::max(rounding, rounding_at(corner, corner, 0)), tolerances);
    });
  }
  /// Returns whether both ends of `edge` lie on the line of `reference`.
  [[nodiscard]] bool same_curve(EdgeId reference, EdgeId edge, const Tolerances& tolerances) const {
    if (reference == edge) return true;
    const Vec3 origin = point(start(reference));
    const Vec3 chord = point(end(reference)) - origin;
    const auto on_line = [&](const Vec3& at) {
      const double rounding = rounding_at(origin, at, chord.norm());
      return (at - origin).cross(chord.normalized()).norm() <=
             tolerances.linear + rounding +
                 detail::tilt_of(rounding, chord.norm(), tolerances) * (at - origin).norm();
    };
    return !chord.isZero(0) && on_line(point(start(edge))) && on_line(point(end(edge)));
  }
  /// Returns the geometry at a share of the way from the start of the fin's edge (0) to its end
  /// (1).
  [[nodiscard]] FinSample sample(FinId fin, double share) const {
    const Vec3 origin = point(start(edge(fin)));
    const Vec3 chord = point(end(edge(fin))) - origin;
    return {origin + share * chord, chord.normalized(), facets_[face(fin)].normal};
  }

  /// Returns the mesh that the view reads.
  [[nodiscard]] const Mesh& mesh() const { return *mesh_; }
  ///@{
  /// Returns OpenMesh's handle for an id. The way back is `FaceId(handle.idx())`, except for fins.
  static OpenMesh::FaceHandle handle(FaceId id) { return OpenMesh::FaceHandle(id.index()); }
  static OpenMesh::EdgeHandle handle(EdgeId id) { return OpenMesh::EdgeHandle(id.index()); }
  static OpenMesh::VertexHandle handle(VertexId id) { return OpenMesh::VertexHandle(id.index()); }
  [[nodiscard]] OpenMesh::HalfedgeHandle handle(FinId id) const { return halfedges_[id]; }
  ///@}
  /// Returns the fin of a halfedge, or null for a halfedge on the boundary.
  [[nodiscard]] FinId fin(OpenMesh::HalfedgeHandle halfedge) const { return fins_[halfedge.idx()]; }

 private:
  explicit MeshView(const Mesh& mesh) : mesh_(&mesh) {}

  Result<void> check() const {
    const auto deleted = [&](auto ids) {
      return std::ranges::any_of(ids, [&](auto id) { return mesh_->status(handle(id)).deleted(); });
    };
    if ((mesh_->has_face_status() && deleted(faces())) ||
        (mesh_->has_edge_status() && deleted(edges())) ||
        (mesh_->has_vertex_status() && deleted(vertices()))) {
      return Error{ErrorCode::invalid_argument,
                   "the mesh holds deleted items; call its garbage_collection() first"};
    }
    for (const VertexId vertex : vertices()) {
      if (!point(vertex).allFinite())
        return Error{ErrorCode::invalid_geometry, to_string(vertex) + " is not finite", {vertex}};
    }
    return {};
  }

  /// Numbers the fins face by face, and fits a plane to each face.
  void index() {
    fins_.resize(mesh_->n_halfedges());
    std::vector<Vec3> corners;
    for (const FaceId id : faces()) {
      const FinId first(halfedges_.size());
      corners.clear();
      for (const OpenMesh::HalfedgeHandle halfedge : mesh_->fh_range(handle(id))) {
        fins_[halfedge.idx()] = halfedges_.push_back(halfedge);
        corners.push_back(point(head(halfedge)));
      }
      face_fins_.push_back({first, FinId(halfedges_.size())});
      facets_.push_back(detail::Facet(corners));
    }
  }

  [[nodiscard]] const OpenMesh::ArrayKernel& kernel() const { return *mesh_; }
  [[nodiscard]] OpenMesh::HalfedgeHandle half(EdgeId edge, unsigned which) const {
    return kernel().halfedge_handle(handle(edge), which);
  }
  [[nodiscard]] VertexId head(OpenMesh::HalfedgeHandle halfedge) const {
    return VertexId(kernel().to_vertex_handle(halfedge).idx());
  }
  [[nodiscard]] Vec3 point(VertexId vertex) const {
    const typename Mesh::Point& stored = mesh_->point(handle(vertex));
    return Vec3(stored[0], stored[1], stored[2]);
  }
  /// Returns how far the mesh's scalar may round a point that is within `size` of `a` or `b`.
  static double rounding_at(const Vec3& a, const Vec3& b, double size) {
    return 2 * std::numeric_limits<typename Mesh::Scalar>::epsilon() *
           (std::max(a.norm(), b.norm()) + size);
  }

  const Mesh* mesh_;
  IdArray<FinId, OpenMesh::HalfedgeHandle> halfedges_;
  std::vector<FinId> fins_;  // by halfedge
  IdArray<FaceId, IdRange<FinId>> face_fins_;
  IdArray<FaceId, detail::Facet> facets_;
};

}  // namespace breptopo::openmesh
