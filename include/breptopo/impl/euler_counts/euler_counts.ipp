#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/impl/euler_counts/face_handles.hpp>
#include <breptopo/model/euler_counts.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail {

/// Sorts, and drops equal members in pairs: a sum modulo 2.
inline void cancel_pairs(std::vector<std::uint32_t>& members) {
  sort_ascending(members);
  std::size_t size = 0;
  for (const std::uint32_t member : members) {
    if (size > 0 && members[size - 1] == member) {
      --size;
    } else {
      members[size++] = member;
    }
  }
  members.resize(size);
}

/// Returns the rank, modulo 2, of the incidence of faces and edges. Each edge is an equation in its
/// faces; nearly all have one or two terms, and these need no elimination.
inline std::int64_t boundary_rank(const Topology& body) {
  DisjointSets equal(body.faces().size() + 1);  // member 0 stands for zero
  std::int64_t rank = 0;
  std::vector<std::vector<std::uint32_t>> longer;
  std::vector<std::uint32_t> terms;
  for (const EdgeId edge : body.edges()) {
    if (body.is_degenerate(edge)) continue;
    terms.clear();
    for (const FinId fin : body.fins(edge)) {
      if (is_bounding(body.orientation(fin))) terms.push_back(body.face(fin).index() + 1);
    }
    cancel_pairs(terms);
    if (terms.size() > 2) {
      longer.push_back(terms);
    } else if (!terms.empty() && equal.join(terms[0], terms.size() == 2 ? terms[1] : 0)) {
      ++rank;
    }
  }
  std::vector<std::vector<std::uint32_t>> by_last(longer.empty() ? 0 : body.faces().size() + 1);
  for (std::vector<std::uint32_t>& row : longer) {
    for (std::uint32_t& term : row) term = equal.find(term);
    std::erase(row, 0U);
    cancel_pairs(row);
    while (!row.empty() && !by_last[row.back()].empty()) {
      terms.clear();
      std::ranges::set_symmetric_difference(row, by_last[row.back()], std::back_inserter(terms));
      row.swap(terms);
    }
    if (row.empty()) continue;
    by_last[row.back()].swap(row);
    ++rank;
  }
  return rank;
}

/// Returns the number of connected sets of faces, edges and vertices. Unlike `component_count`, it
/// reads no shells or regions, so the wall of a cavity counts apart from the outside of its solid.
inline std::int64_t boundary_component_count(const Topology& body) {
  const auto edge_base = static_cast<std::uint32_t>(body.vertices().size());
  const auto face_base = static_cast<std::uint32_t>(edge_base + body.edges().size());
  DisjointSets sets(face_base + body.faces().size());
  for (const VertexId vertex : body.vertices()) {
    for (const auto edges : {body.edges(vertex), body.marked_edges(vertex)}) {
      for (const EdgeId edge : edges) sets.join(vertex.index(), edge_base + edge.index());
    }
    for (const LoopId loop : body.loops(vertex))
      sets.join(vertex.index(), face_base + body.face(loop).index());
  }
  for (const FinId fin : body.fins())
    sets.join(edge_base + body.edge(fin).index(), face_base + body.face(fin).index());
  return std::move(sets).number().count;
}

/// Returns what an edge adds to `EulerCounts::edges`.
inline std::int64_t open_segment_count(const Topology& body, EdgeId edge) {
  const bool none =
      body.is_ring(edge) || (body.is_degenerate(edge) && body.start(edge) == body.end(edge));
  return static_cast<std::int64_t>(body.marks(edge).size()) + (none ? 0 : 1);
}

/// Returns what a face adds to `EulerCounts::loops`. `latest` holds the face in which each vertex
/// was last counted.
inline std::int64_t loop_count(const Topology& body, FaceId face,
                               IdArray<VertexId, FaceId>& latest) {
  const auto meet = [&](VertexId vertex) {
    return vertex && std::exchange(latest[vertex], face) != face ? 1 : 0;
  };
  std::int64_t count = 0;
  for (const FinId fin : body.fins(face)) {
    if (!is_bounding(body.orientation(fin))) continue;
    meet(body.start(fin));
    count += fin == body.fins(body.loop(fin)).front() ? 1 : 0;
  }
  for (const LoopId loop : body.loops(face)) count += meet(body.vertex(loop));
  for (const FinId fin : body.fins(face)) {
    if (is_bounding(body.orientation(fin))) continue;
    count += meet(body.start(fin)) + meet(body.end(fin)) - open_segment_count(body, body.edge(fin));
    for (const Mark& mark : body.marks(body.edge(fin))) count += meet(mark.vertex);
  }
  return count;
}

}  // namespace detail

BREPTOPO_INLINE EulerCounts euler_counts(const Body& body) {
  const auto size = [](auto ids) { return static_cast<std::int64_t>(ids.size()); };
  EulerCounts counts{.vertices = size(body.vertices()),
                     .faces = size(body.faces()),
                     .shells = size(body.shells()),
                     .regions = size(body.regions()),
                     .components = detail::boundary_component_count(body)};
  for (const EdgeId edge : body.edges()) counts.edges += detail::open_segment_count(body, edge);
  IdArray<VertexId, FaceId> latest(body.vertices().size());
  for (const FaceId face : body.faces()) {
    counts.loops += detail::loop_count(body, face, latest);
    counts.handles += detail::has_handle(body, face) ? 1 : 0;
  }
  // The cycles of the edges and of the cuts that would make each face a disc, less those bounded.
  const std::int64_t cuts = counts.loops - counts.faces + 2 * counts.handles;
  counts.cycles =
      counts.edges + cuts - counts.vertices + counts.components - detail::boundary_rank(body);
  return counts;
}

}  // namespace breptopo
