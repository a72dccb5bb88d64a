#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/model/topology.hpp>

#include <cstdint>
#include <utility>

namespace breptopo::detail::rebuilding {

/// A fin as one side of its face sees it.
struct FinSide {
  FinId fin;
  Side side = Side::back;
};

/// Says which uses of an edge or a vertex stay one entity when a body is cut into manifold pieces.
/// Fins keep an edge in common only where they are glued. A vertex that is split gets one copy per
/// fan of glued corners.
class Gluing {
 public:
  explicit Gluing(const Topology& body);

  /// Makes two fins share a copy of their edge, and of its ends. They must be fins of one edge.
  void glue(FinSide a, FinSide b);

  /// Gives a vertex one copy per fan of glued corners. It may be null.
  void split(VertexId vertex) {
    if (vertex) split_[vertex] = true;
  }
  /// Splits the ends of an edge, and the vertices that are marked on it.
  void split_vertices(EdgeId edge);

  [[nodiscard]] bool is_split(VertexId vertex) const { return split_[vertex]; }
  /// Returns a key that is equal for the fins that share a copy of their edge.
  std::uint32_t edge_copy(FinSide use) { return edges_.find(index(use)); }
  /// Returns a key that is equal for the ends of edges that share a copy of a split vertex.
  std::uint32_t vertex_copy(FinSide use, bool at_end) { return ends_.find(index(use, at_end)); }

 private:
  static std::uint32_t index(FinSide use) {
    return 2 * use.fin.index() + static_cast<std::uint32_t>(use.side);
  }
  static std::uint32_t index(FinSide use, bool at_end) { return 2 * index(use) + (at_end ? 1 : 0); }

  /// Joins the ends of edges that meet at a corner of one face side.
  void join_corners(FaceSide side);

  const Topology& body_;
  DisjointSets edges_;
  DisjointSets ends_;
  IdArray<VertexId, bool> split_;
  IdArray<VertexId, std::pair<FaceSide, std::uint32_t>> corners_;  // the latest at each vertex
};

}  // namespace breptopo::detail::rebuilding

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/gluing.ipp>
#endif
