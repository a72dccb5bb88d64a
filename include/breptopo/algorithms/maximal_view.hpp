#pragma once

#include <breptopo/core/id_array.hpp>
#include <breptopo/core/id_lists.hpp>
#include <breptopo/core/orientation.hpp>

#include <span>
#include <utility>

namespace breptopo {

/// The id of a maximal face: a connected set of faces on one surface.
using MaximalFaceId = Id<struct MaximalFaceTag>;
/// The id of a loop of a maximal face.
using MaximalLoopId = Id<struct MaximalLoopTag>;
/// The id of a maximal edge: a chain of edges between the same maximal faces.
using MaximalEdgeId = Id<struct MaximalEdgeTag>;
/// The id of a vertex that ends a maximal edge.
using MaximalVertexId = Id<struct MaximalVertexTag>;

namespace detail {

/// The data of a MaximalView. The tables `of_...` give the maximal entity that holds an entity.
struct MaximalTables {
  IdArray<FaceId, MaximalFaceId> of_face;
  IdLists<MaximalFaceId, FaceId> faces;
  IdArray<MaximalFaceId, IdRange<MaximalLoopId>> loops;
  IdLists<MaximalLoopId, FinId> fins;
  IdArray<EdgeId, MaximalEdgeId> of_edge;
  IdLists<MaximalEdgeId, EdgeUse> edges;
  IdArray<VertexId, MaximalVertexId> of_vertex;
  IdArray<MaximalVertexId, VertexId> vertices;
};

}  // namespace detail

/// The maximal faces, edges and vertices of a boundary. They depend on its shape alone, and not on
/// how a modeller divided it. This is plain data, in the ids of the view that it was found on.
class MaximalView {
 public:
  MaximalView() = default;
  /// Takes the tables that `find_maximal` has filled.
  explicit MaximalView(detail::MaximalTables tables) : tables_(std::move(tables)) {}

  ///@{
  /// Returns the ids of all maximal entities of one kind.
  IdRange<MaximalFaceId> faces() const { return tables_.faces.ids(); }
  IdRange<MaximalEdgeId> edges() const { return tables_.edges.ids(); }
  IdRange<MaximalVertexId> vertices() const { return tables_.vertices.ids(); }
  ///@}

  /// Returns the faces of a maximal face, in ascending order. All lie on the surface of the first.
  std::span<const FaceId> faces(MaximalFaceId face) const { return tables_.faces[face]; }
  /// Returns the loops of a maximal face. A whole sphere or torus has none.
  IdRange<MaximalLoopId> loops(MaximalFaceId face) const { return tables_.loops[face]; }
  /// Returns the fins of a loop from head to tail, with the maximal face on their left.
  std::span<const FinId> fins(MaximalLoopId loop) const { return tables_.fins[loop]; }
  /// Returns the edges of a maximal edge from head to tail. If it crosses itself, its chains are
  /// listed one after another.
  std::span<const EdgeUse> edges(MaximalEdgeId edge) const { return tables_.edges[edge]; }
  /// Returns the vertex that a maximal vertex is.
  VertexId vertex(MaximalVertexId vertex) const { return tables_.vertices[vertex]; }

  /// Returns the maximal face that holds a face.
  MaximalFaceId maximal(FaceId face) const { return tables_.of_face[face]; }
  /// Returns the maximal edge that holds an edge. It is null for a seam, a degenerate edge, or an
  /// edge inside a maximal face.
  MaximalEdgeId maximal(EdgeId edge) const { return tables_.of_edge[edge]; }
  /// Returns the maximal vertex at a vertex, or null if the vertex ends no maximal edge.
  MaximalVertexId maximal(VertexId vertex) const { return tables_.of_vertex[vertex]; }

 private:
  detail::MaximalTables tables_;
};

}  // namespace breptopo
