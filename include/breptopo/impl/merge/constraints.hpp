#pragma once

#include <breptopo/algorithms/detail/maximal_faces.hpp>
#include <breptopo/core/detail/id_set.hpp>
#include <breptopo/model/topology.hpp>
#include <breptopo/modeling/merge_options.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo::detail::merging {

/// Numbers faces or edges so that those with one number are held in the same ways by the same
/// containers. Being a root counts as a container, and what nothing holds has 0.
template <Identifier I>
SparseArray<I, std::uint32_t> number_by_holders(const Topology& body) {
  struct Split {
    std::uint32_t holder = 0;
    std::uint32_t into = 0;
  };
  SparseArray<I, std::uint32_t> numbers;
  std::vector<std::array<Split, 4>> splits(1);  // by number and orientation
  std::uint32_t holder = 0;
  const auto refine = [&](std::span<const Member> members) {
    ++holder;
    for (const Member& member : members) {
      const I id = member.entity.as<I>();
      if (!id) continue;
      // Edges may join head to head, so the way that a wire runs along them does not count.
      const bool either_way = std::same_as<I, EdgeId> && is_bounding(member.orientation);
      const std::size_t way = either_way ? 0 : static_cast<std::size_t>(member.orientation);
      if (splits[numbers[id]][way].holder != holder) {
        splits[numbers[id]][way] = {holder, static_cast<std::uint32_t>(splits.size())};
        splits.emplace_back();
      }
      numbers.set(id, splits[numbers[id]][way].into);
    }
  };
  for (const ContainerId container : body.containers()) refine(body.members(container));
  refine(body.roots());
  return numbers;
}

/// Holds the limits that the options and the containers of a body put on a merge. Faces or edges
/// join only if their numbers in `face_holders` or `edge_holders` are equal.
struct Constraints {
  SparseArray<FaceId, std::uint32_t> face_holders;
  SparseArray<EdgeId, std::uint32_t> edge_holders;
  IdSet<EdgeId> fixed_edges;
  IdSet<VertexId> fixed_vertices;

  Constraints(const Topology& body, const MergeOptions& options)
      : face_holders(number_by_holders<FaceId>(body)),
        edge_holders(number_by_holders<EdgeId>(body)),
        fixed_edges(edges_to_fix(body, options), body.edges().size()),
        fixed_vertices(vertices_to_fix(body, options), body.vertices().size()) {
    // A merged face has no degenerate edge, so a face stays if a container holds one of its own.
    for (const EdgeId edge : edge_holders.stored_ids()) {
      if (edge_holders[edge] == 0 || !body.is_degenerate(edge)) continue;
      for (const FinId fin : body.fins(edge))
        face_holders.set(body.face(fin), ~body.face(fin).index());
    }
  }

 private:
  /// Returns the edges that must stay: the protected ones, and each edge of a face that a container
  /// holds as well, which must not vanish from that container.
  [[nodiscard]] std::vector<EdgeId> edges_to_fix(const Topology& body,
                                                 const MergeOptions& options) const {
    std::vector<EdgeId> edges = options.protected_edges;
    for (const EdgeId edge : edge_holders.stored_ids()) {
      if (edge_holders[edge] != 0 && !body.is_wire(edge)) edges.push_back(edge);
    }
    return edges;
  }

  /// Returns the vertices that must stay: the protected ones, those of protected degenerate edges,
  /// and those that a container or a root holds.
  static std::vector<VertexId> vertices_to_fix(const Topology& body, const MergeOptions& options) {
    std::vector<VertexId> vertices = options.protected_vertices;
    for (const EdgeId edge : options.protected_edges) {
      if (body.is_degenerate(edge)) vertices.push_back(body.start(edge));
    }
    for (const std::span<const Member> members :
         {Access::tables(body).container_members.values(), body.roots()}) {
      for (const Member& member : members) {
        if (const auto vertex = member.entity.as<VertexId>()) vertices.push_back(vertex);
      }
    }
    return vertices;
  }
};

}  // namespace breptopo::detail::merging
