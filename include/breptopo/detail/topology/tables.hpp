#pragma once

#include <breptopo/core/detail/sparse_array.hpp>
#include <breptopo/core/id_array.hpp>
#include <breptopo/core/id_lists.hpp>
#include <breptopo/model/uses.hpp>

#include <array>
#include <vector>

namespace breptopo::detail {

/// The stored data of a region.
struct RegionRow {
  bool solid = false;
  friend bool operator==(const RegionRow&, const RegionRow&) = default;
};

/// The stored data of a shell.
struct ShellRow {
  RegionId region;
  VertexId acorn = {};
  friend bool operator==(const ShellRow&, const ShellRow&) = default;
};

/// The stored data of a face. Its loops run from `first_loop` to just before `end_loop`.
struct FaceRow {
  LoopId first_loop;
  LoopId end_loop;
  std::array<ShellId, 2> shells = {};  // by Side
  friend bool operator==(const FaceRow&, const FaceRow&) = default;
};

/// The stored data of a loop. Its fins run from `first_fin` to just before `end_fin`.
struct LoopRow {
  FaceId face;
  FinId first_fin;
  FinId end_fin;
  friend bool operator==(const LoopRow&, const LoopRow&) = default;
};

/// The stored data of a fin.
struct FinRow {
  LoopId loop;
  EdgeId edge;
  FinId radial;
  Orientation orientation = Orientation::forward;
  friend bool operator==(const FinRow&, const FinRow&) = default;
};

/// The stored data of an edge.
struct EdgeRow {
  VertexId start;
  VertexId end;
  FinId fin = {};
  bool degenerate = false;
  bool seam = false;
  friend bool operator==(const EdgeRow&, const EdgeRow&) = default;
};

/// The vertex of a loop that has no fins.
struct IsolatedVertex {
  VertexId vertex;
  Orientation orientation = Orientation::internal;
  friend bool operator==(const IsolatedVertex&, const IsolatedVertex&) = default;
};

/// The storage of a Topology. A body never changes once built, so the loops of a face and the fins
/// of a loop can be consecutive rows, and need no links.
struct Tables {
  // These are long, so they are compiled once rather than in every caller.
  Tables();
  Tables(const Tables& other);
  Tables(Tables&& other) noexcept;
  Tables& operator=(const Tables& other);
  Tables& operator=(Tables&& other) noexcept;
  ~Tables();

  IdArray<RegionId, RegionRow> regions;
  IdArray<ShellId, ShellRow> shells;
  IdArray<FaceId, FaceRow> faces;
  IdArray<LoopId, LoopRow> loops;
  IdArray<FinId, FinRow> fins;
  IdArray<EdgeId, EdgeRow> edges;
  std::size_t vertex_count = 0;

  IdLists<RegionId, ShellId> region_shells;
  IdLists<ShellId, FaceSide> shell_sides;
  IdLists<ShellId, EdgeId> shell_edges;
  IdLists<VertexId, EdgeId> vertex_edges;

  SparseArray<EdgeId, ShellId> edge_shells;
  SparseArray<VertexId, ShellId> vertex_shells;
  SparseArray<LoopId, IsolatedVertex> loop_vertices;
  // These three have no lists at all in a body that needs none.
  IdLists<VertexId, LoopId> vertex_loops;
  IdLists<EdgeId, Mark> edge_marks;
  IdLists<VertexId, EdgeId> vertex_marked_edges;

  IdArray<ContainerId, ShapeKind> container_kinds;
  IdLists<ContainerId, Member> container_members;
  std::vector<Member> roots;

  bool marked_general = false;  ///< The body was set to be general, whatever its topology.

  [[nodiscard]] std::size_t bytes() const;
  bool operator==(const Tables& other) const;
};

/// Returns the number of a face side. The sides of all faces count up from 0.
inline std::uint32_t side_index(FaceSide side) {
  return 2 * side.face.index() + static_cast<std::uint32_t>(side.side);
}
/// Returns the face side that has this `side_index`.
inline FaceSide side_at(std::uint32_t index) {
  return {FaceId(index / 2), static_cast<Side>(index % 2)};
}

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/tables.ipp>
#endif
