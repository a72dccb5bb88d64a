#pragma once

#include <breptopo/model/topology.hpp>

#include <span>
#include <utility>

namespace breptopo::detail {

/// Joins the fins of each edge into a cycle, in the order of their ids, and finds the seams.
void link_fins(Tables& tables);

/// Fills the tables that lead from a vertex to its users.
void link_vertices(Tables& tables, std::span<const std::pair<EdgeId, Mark>> marks);

/// Returns whether no edge or face uses a vertex.
inline bool is_acorn(const Topology& body, VertexId vertex) {
  return body.edges(vertex).empty() && body.loops(vertex).empty() &&
         body.marked_edges(vertex).empty();
}

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/link.ipp>
#endif
