#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/impl/merge/face_plan.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::merging {

/// The effect of a merge on one vertex.
enum class VertexRole : std::uint8_t {
  fixed,   ///< it stays, whatever becomes of its edges
  joint,   ///< it stays as long as it ends an edge
  hidden,  ///< it vanishes inside a merged face
};

/// Holds the fate of the vertices once the inner edges are gone.
struct VertexPlan {
  IdArray<VertexId, VertexRole> roles;
  /// The vertices that are left alone in each merged face.
  IdLists<MaximalFaceId, VertexId> isolated;
};

/// Sets `found` to the merged faces that reach a vertex by hidden edges alone, in ascending order.
inline void find_faces_cut_off(const Topology& body, const FacePlan& faces, VertexId vertex,
                               std::vector<MaximalFaceId>& found) {
  const auto for_each_face = [&](bool hidden, auto visit) {
    for (const std::span<const EdgeId> edges : {body.edges(vertex), body.marked_edges(vertex)}) {
      for (const EdgeId edge : edges) {
        if (faces.hides(edge) != hidden) continue;
        for (const FinId fin : body.fins(edge)) visit(faces.groups.of_face[body.face(fin)]);
      }
    }
  };
  found.clear();
  for_each_face(true, [&](MaximalFaceId group) {
    if (found.empty() || found.back() != group) found.push_back(group);
  });
  if (found.empty()) return;
  sort_unique(found);
  const auto drop = [&](MaximalFaceId group) {
    const auto at = std::ranges::lower_bound(found, group);
    if (at != found.end() && *at == group) found.erase(at);
  };
  for_each_face(false, drop);
  for (const LoopId loop : body.loops(vertex)) drop(faces.groups.of_face[body.face(loop)]);
}

/// Returns the role of each vertex. A vertex inside a merged face stays there if anything else
/// needs it, so that what touched the face still does.
inline VertexPlan plan_vertices(const Topology& body, const Constraints& constraints,
                                const FacePlan& faces) {
  VertexPlan plan{IdArray<VertexId, VertexRole>(body.vertices().size(), VertexRole::joint), {}};
  std::vector<std::pair<MaximalFaceId, VertexId>> isolated;
  std::vector<MaximalFaceId> cut_off;
  for (const VertexId vertex : body.vertices()) {
    const bool wanted = constraints.fixed_vertices.contains(vertex) || body.edges(vertex).empty() ||
                        !body.loops(vertex).empty() || !body.marked_edges(vertex).empty();
    if (faces.merges_any()) find_faces_cut_off(body, faces, vertex, cut_off);
    if (!wanted && cut_off.size() == 1 &&
        std::ranges::all_of(body.edges(vertex), [&](EdgeId edge) { return faces.hides(edge); })) {
      plan.roles[vertex] = VertexRole::hidden;
    } else if (wanted || !cut_off.empty()) {
      plan.roles[vertex] = VertexRole::fixed;
      for (const MaximalFaceId group : cut_off) isolated.emplace_back(group, vertex);
    }
  }
  plan.isolated =
      IdLists<MaximalFaceId, VertexId>::gather(faces.groups.faces.size(), [&](auto add) {
        for (const auto& [group, vertex] : isolated) add(group, vertex);
      });
  return plan;
}

}  // namespace breptopo::detail::merging
