#pragma once

#include <breptopo/core/id_array.hpp>
#include <breptopo/core/id_lists.hpp>
#include <breptopo/core/orientation.hpp>

#include <span>

namespace breptopo {

using MaximalFaceId = Id<struct MaximalFaceTag>;
using MaximalLoopId = Id<struct MaximalLoopTag>;
using MaximalEdgeId = Id<struct MaximalEdgeTag>;
using MaximalVertexId = Id<struct MaximalVertexTag>;

namespace detail {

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

/// A boundary as its shape alone decides it, whatever way a modeller happened to cut it up. It is
/// plain data in the ids of the view that it was found on.
class MaximalView {
 public:
  MaximalView() = default;
  explicit MaximalView(detail::MaximalTables tables) : tables_(std::move(tables)) {}

  IdRange<MaximalFaceId> faces() const { return tables_.faces.ids(); }
  IdRange<MaximalEdgeId> edges() const { return tables_.edges.ids(); }
  IdRange<MaximalVertexId> vertices() const { return tables_.vertices.ids(); }

  /// In ascending order. All lie on the surface of the first.
  std::span<const FaceId> faces(MaximalFaceId face) const { return tables_.faces[face]; }
  /// A whole sphere or torus has none.
  IdRange<MaximalLoopId> loops(MaximalFaceId face) const { return tables_.loops[face]; }
  /// From head to tail, with the maximal face on their left.
  std::span<const FinId> fins(MaximalLoopId loop) const { return tables_.fins[loop]; }
  /// From head to tail. One that crosses itself is listed strand by strand.
  std::span<const EdgeUse> edges(MaximalEdgeId edge) const { return tables_.edges[edge]; }
  VertexId vertex(MaximalVertexId vertex) const { return tables_.vertices[vertex]; }

  MaximalFaceId maximal(FaceId face) const { return tables_.of_face[face]; }
  /// Null for a seam, a degenerate edge, or an edge inside a maximal face.
  MaximalEdgeId maximal(EdgeId edge) const { return tables_.of_edge[edge]; }
  /// Null for a vertex that ends no maximal edge.
  MaximalVertexId maximal(VertexId vertex) const { return tables_.of_vertex[vertex]; }

 private:
  detail::MaximalTables tables_;
};

}  // namespace breptopo
