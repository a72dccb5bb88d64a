#pragma once

#include <breptopo/concepts/boundary.hpp>
#include <breptopo/detail/topology/tables.hpp>

#include <cstddef>
#include <span>

namespace breptopo {
namespace detail {
struct Access;
}

/// The void outside everything, which every body has.
inline constexpr RegionId infinite_region{0};

/// The connectivity of a body, without its geometry. Each function is named for what it returns:
/// `face(fin)` is the face of a fin, and `fins(face)` are the fins of a face. Ranges refer to the
/// body, which must outlive them.
class Topology {
 public:
  /// Makes an empty body, which has only the infinite region.
  Topology();

  ///@{
  /// Returns all ids of one kind. They count up from 0, with no gaps.
  IdRange<RegionId> regions() const { return tables_.regions.ids(); }
  IdRange<ShellId> shells() const { return tables_.shells.ids(); }
  IdRange<FaceId> faces() const { return tables_.faces.ids(); }
  IdRange<LoopId> loops() const { return tables_.loops.ids(); }
  IdRange<FinId> fins() const { return tables_.fins.ids(); }
  IdRange<EdgeId> edges() const { return tables_.edges.ids(); }
  IdRange<VertexId> vertices() const { return IdRange<VertexId>(tables_.vertex_count); }
  IdRange<ContainerId> containers() const { return tables_.container_kinds.ids(); }
  ///@}

  // Regions fill space, and do not overlap.

  /// Returns whether a region is filled with material.
  bool is_solid(RegionId region) const { return tables_.regions[region].solid; }
  /// Returns the shells of a region. The outer shell of a finite region comes first.
  std::span<const ShellId> shells(RegionId region) const { return tables_.region_shells[region]; }

  // A shell is one connected piece of a region's boundary.

  /// Returns the region that a shell bounds.
  RegionId region(ShellId shell) const { return tables_.shells[shell].region; }
  /// Returns the face sides of a shell, which all look into its region.
  std::span<const FaceSide> sides(ShellId shell) const { return tables_.shell_sides[shell]; }
  /// Returns the edges of a shell that no face uses.
  std::span<const EdgeId> wire_edges(ShellId shell) const { return tables_.shell_edges[shell]; }
  /// Returns the vertex of a shell that is one lone vertex, and otherwise null.
  VertexId acorn(ShellId shell) const { return tables_.shells[shell].acorn; }

  // A face has two sides, and any number of loops.

  /// Returns the shell that holds one side of a face.
  ShellId shell(FaceSide side) const {
    return tables_.faces[side.face].shells[static_cast<std::size_t>(side.side)];
  }
  /// Returns the region that one side of a face looks into.
  RegionId region(FaceSide side) const { return region(shell(side)); }
  /// Returns the loops of a face. The outer one need not come first.
  IdRange<LoopId> loops(FaceId face) const {
    return {tables_.faces[face].first_loop, tables_.faces[face].end_loop};
  }
  /// Returns the fins of all loops of a face, loop by loop.
  IdRange<FinId> fins(FaceId face) const {
    const IdRange<LoopId> all = loops(face);
    if (all.empty()) return {};
    return {tables_.loops[all.front()].first_fin, tables_.loops[all.back()].end_fin};
  }

  // Seen from the front of a face, the face lies on the left of each of its loops.

  /// Returns the face that a loop belongs to.
  FaceId face(LoopId loop) const { return tables_.loops[loop].face; }
  /// Returns the bounding fins from head to tail, and then any internal and external ones.
  IdRange<FinId> fins(LoopId loop) const {
    return {tables_.loops[loop].first_fin, tables_.loops[loop].end_fin};
  }
  /// Returns the vertex of a loop that is one isolated vertex, and otherwise null.
  VertexId vertex(LoopId loop) const { return tables_.loop_vertices[loop].vertex; }
  /// Returns whether a loop that is an isolated vertex is internal or external.
  Orientation orientation(LoopId loop) const { return tables_.loop_vertices[loop].orientation; }

  // A fin is one use of an edge by a loop.

  /// Returns the loop that holds a fin.
  LoopId loop(FinId fin) const { return tables_.fins[fin].loop; }
  /// Returns the face of a fin's loop.
  FaceId face(FinId fin) const { return face(loop(fin)); }
  /// Returns the edge that a fin uses.
  EdgeId edge(FinId fin) const { return tables_.fins[fin].edge; }
  /// Returns whether a fin runs with its edge or against it, or is internal or external.
  Orientation orientation(FinId fin) const { return tables_.fins[fin].orientation; }
  ///@{
  /// Returns the vertex at which a fin starts or ends, in the fin's own direction. A ring has none.
  VertexId start(FinId fin) const { return runs_back(fin) ? end(edge(fin)) : start(edge(fin)); }
  VertexId end(FinId fin) const { return runs_back(fin) ? start(edge(fin)) : end(edge(fin)); }
  ///@}
  ///@{
  /// Returns the next or previous bounding fin of the loop. An internal or external fin is its own
  /// next and previous, and the others step over it.
  FinId next(FinId fin) const {
    if (!bounds(fin)) return fin;
    const IdRange<FinId> all = fins(loop(fin));
    do {
      fin = fin == all.back() ? all.front() : FinId(fin.index() + 1);
    } while (!bounds(fin));
    return fin;
  }
  FinId previous(FinId fin) const {
    if (!bounds(fin)) return fin;
    const IdRange<FinId> all = fins(loop(fin));
    do {
      fin = fin == all.front() ? all.back() : FinId(fin.index() - 1);
    } while (!bounds(fin));
    return fin;
  }
  ///@}
  /// Returns the next fin round the edge, by the right-hand rule about the edge's direction.
  FinId radial(FinId fin) const { return tables_.fins[fin].radial; }

  // An edge runs the way of its curve.

  /// Returns the first fin of an edge, or null for a wire-frame edge.
  FinId fin(EdgeId edge) const { return tables_.edges[edge].fin; }
  /// Returns all fins of an edge, in radial order.
  RadialFins<Topology> fins(EdgeId edge) const { return {*this, edge}; }
  ///@{
  /// Returns the vertex at which an edge starts or ends, or null for a ring.
  VertexId start(EdgeId edge) const { return tables_.edges[edge].start; }
  VertexId end(EdgeId edge) const { return tables_.edges[edge].end; }
  ///@}
  /// Returns the vertices that belong to an edge without ending it.
  std::span<const Mark> marks(EdgeId edge) const { return list_or_empty(tables_.edge_marks, edge); }
  /// Returns the shell of a wire-frame edge, and null for any other edge.
  ShellId shell(EdgeId edge) const { return tables_.edge_shells[edge]; }
  /// Returns whether an edge is closed and has no vertex.
  bool is_ring(EdgeId edge) const { return !start(edge) && !end(edge); }
  /// Returns whether no face uses an edge.
  bool is_wire(EdgeId edge) const { return !fin(edge); }
  /// Returns whether an edge bounds one face twice.
  bool is_seam(EdgeId edge) const { return tables_.edges[edge].seam; }
  /// Returns whether an edge has no length. It is then a pole or an apex, as a face's parameters
  /// see it.
  bool is_degenerate(EdgeId edge) const { return tables_.edges[edge].degenerate; }

  // A vertex ends edges, marks them, stands alone in a face, or is an acorn.

  /// Returns the edges that end at a vertex, once per end, so a closed edge is listed twice.
  std::span<const EdgeId> edges(VertexId vertex) const { return tables_.vertex_edges[vertex]; }
  /// Returns the loops that are this vertex alone.
  std::span<const LoopId> loops(VertexId vertex) const {
    return list_or_empty(tables_.vertex_loops, vertex);
  }
  /// Returns the edges that have this vertex as a mark.
  std::span<const EdgeId> marked_edges(VertexId vertex) const {
    return list_or_empty(tables_.vertex_marked_edges, vertex);
  }
  /// Returns the shell of an acorn, and null for any other vertex.
  ShellId shell(VertexId vertex) const { return tables_.vertex_shells[vertex]; }

  // Containers package the entities into compsolids, solids, shells and wires, as files and other
  // kernels do. A container's id is above those of the containers in it.

  /// Returns whether a container is a compsolid, solid, shell or wire.
  ShapeKind kind(ContainerId container) const { return tables_.container_kinds[container]; }
  /// Returns the direct children of a container, with their orientations.
  std::span<const Member> members(ContainerId container) const {
    return tables_.container_members[container];
  }
  /// Returns the top of the packaging. Every face, edge and vertex lies beneath a root.
  std::span<const Member> roots() const { return tables_.roots; }

  /// Returns the bytes of heap memory that the topology holds.
  std::size_t topology_bytes() const { return tables_.bytes(); }

  /// Returns whether two bodies have the same topology, with the same ids.
  friend bool same_topology(const Topology& a, const Topology& b) { return a.tables_ == b.tables_; }

 private:
  friend struct detail::Access;

  bool bounds(FinId fin) const { return is_bounding(orientation(fin)); }
  bool runs_back(FinId fin) const { return orientation(fin) == Orientation::reversed; }
  template <Identifier I, class T>
  static std::span<const T> list_or_empty(const IdLists<I, T>& lists, I id) {
    return lists.empty() ? std::span<const T>() : lists[id];
  }

  detail::Tables tables_;
};

static_assert(BoundaryView<Topology>);

/// Returns the ids of one kind in a body, for code that treats all kinds alike.
template <Identifier I>
IdRange<I> ids_of(const Topology& body) {
  if constexpr (std::same_as<I, RegionId>) return body.regions();
  if constexpr (std::same_as<I, ShellId>) return body.shells();
  if constexpr (std::same_as<I, FaceId>) return body.faces();
  if constexpr (std::same_as<I, LoopId>) return body.loops();
  if constexpr (std::same_as<I, FinId>) return body.fins();
  if constexpr (std::same_as<I, EdgeId>) return body.edges();
  if constexpr (std::same_as<I, VertexId>) return body.vertices();
  if constexpr (std::same_as<I, ContainerId>) return body.containers();
}

namespace detail {

/// Gives a body's storage to the code that builds, loads and checks it.
struct Access {
  static Tables& tables(Topology& body) { return body.tables_; }
  static const Tables& tables(const Topology& body) { return body.tables_; }
  static auto& geometry(auto& body) { return body.geometry_; }
};

}  // namespace detail
}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body/topology.ipp>
#endif
