#pragma once

#include <breptopo/algorithms/extract.hpp>
#include <breptopo/core/history.hpp>
#include <breptopo/openmesh/containment.hpp>

#include <OpenMesh/Core/Utils/Property.hh>

#include <span>
#include <vector>

namespace breptopo::openmesh {

/// The result of an edit of a mesh.
template <PolygonMesh Mesh>
struct EditedMesh {
  Mesh mesh;        ///< the new mesh
  History history;  ///< the history of faces, fins, edges and vertices, in MeshView's ids
};

namespace detail {

/// Applies the fates of a plan to a copy of the mesh. OpenMesh renumbers what is left, so each item
/// carries its old id through that as a property.
template <PolygonMesh Mesh>
EditedMesh<Mesh> without_removed(const MeshView<Mesh>& view, const MeshContainment<Mesh>& graph,
                                 const Relation<NodeId>& fates) {
  EditedMesh<Mesh> result{view.mesh(), {}};
  Mesh& mesh = result.mesh;
  OpenMesh::HPropHandleT<int> old_halfedges;
  OpenMesh::VPropHandleT<int> old_vertices;
  mesh.add_property(old_halfedges);
  mesh.add_property(old_vertices);
  // The ranges without `all_` would skip what the user has hidden.
  for (const auto halfedge : mesh.all_halfedges())
    mesh.property(old_halfedges, halfedge) = halfedge.idx();
  for (const auto vertex : mesh.all_vertices()) mesh.property(old_vertices, vertex) = vertex.idx();

  mesh.request_face_status();
  mesh.request_edge_status();
  mesh.request_vertex_status();
  for (const FaceId face : view.faces()) {
    if (fates.fate(graph.node(face)) == Fate::removed) mesh.delete_face(view.handle(face), false);
  }
  for (const VertexId vertex : view.vertices()) {
    if (fates.fate(graph.node(vertex)) == Fate::removed)
      mesh.status(view.handle(vertex)).set_deleted(true);
  }
  mesh.garbage_collection();
  mesh.release_face_status();
  mesh.release_edge_status();
  mesh.release_vertex_status();

  const MeshView<Mesh> after = *MeshView<Mesh>::make(mesh);
  const auto old = [&](OpenMesh::HalfedgeHandle halfedge) {
    return OpenMesh::HalfedgeHandle(mesh.property(old_halfedges, halfedge));
  };
  History& history = result.history;
  history.of<FaceId>().resize(view.faces().size(), 0);
  history.of<FinId>().resize(view.fins().size(), 0);
  history.of<EdgeId>().resize(view.edges().size(), 0);
  history.of<VertexId>().resize(view.vertices().size(), 0);
  for (const FinId fin : after.fins()) {
    const FinId origin = view.fin(old(after.handle(fin)));
    history.link(origin, fin);
    history.link(view.face(origin), after.face(fin));
  }
  for (const auto edge : mesh.all_edges())
    history.link(EdgeId(view.mesh().edge_handle(old(edge.h0())).idx()), EdgeId(edge.idx()));
  for (const auto vertex : mesh.all_vertices())
    history.link(VertexId(mesh.property(old_vertices, vertex)), VertexId(vertex.idx()));
  mesh.remove_property(old_halfedges);
  mesh.remove_property(old_vertices);
  return result;
}

}  // namespace detail

/// Returns a copy of the mesh, with all its properties, but without some faces and what only they
/// used. Fails with `no_such_entity` if the mesh lacks one of the faces.
///
/// Only faces can go, since a mesh cannot hold the open wires that the loss of an edge leaves.
template <PolygonMesh Mesh>
Result<EditedMesh<Mesh>> extract(const MeshView<Mesh>& view, std::span<const FaceId> faces) {
  const MeshContainment<Mesh> graph(view);
  std::vector<NodeId> nodes;
  for (const FaceId face : faces) {
    if (!view.faces().contains(face))
      return Error{ErrorCode::no_such_entity, "the mesh has no " + to_string(face), {face}};
    nodes.push_back(graph.node(face));
  }
  const Result<RebuildPlan> plan = plan_extraction(graph, nodes);
  if (!plan) return plan.error();
  return detail::without_removed(view, graph, history_of(graph, *plan));
}

}  // namespace breptopo::openmesh
