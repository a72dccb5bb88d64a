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

  IdRange<RegionId> regions() const { return tables_.regions.ids(); }
  IdRange<ShellId> shells() const { return tables_.shells.ids(); }
  IdRange<FaceId> faces() const { return tables_.faces.ids(); }
  IdRange<LoopId> loops() const { return tables_.loops.ids(); }
  IdRange<FinId> fins() const { return tables_.fins.ids(); }
  IdRange<EdgeId> edges() const { return tables_.edges.ids(); }
  IdRange<VertexId> vertices() const { return IdRange<VertexId>(tables_.vertex_count); }
  IdRange<ContainerId> containers() const { return tables_.container_kinds.ids(); }

  // Regions fill space, and do not overlap.

  bool is_solid(RegionId region) const { return tables_.regions[region].solid; }
  /// The outer shell of a finite region comes first.
  std::span<const ShellId> shells(RegionId region) const { return tables_.region_shells[region]; }

  // A shell is one connected piece of a region's boundary.

  RegionId region(ShellId shell) const { return tables_.shells[shell].region; }
  std::span<const FaceSide> sides(ShellId shell) const { return tables_.shell_sides[shell]; }
  std::span<const EdgeId> wire_edges(ShellId shell) const { return tables_.shell_edges[shell]; }
  /// Null, unless the shell is one lone vertex.
  VertexId acorn(ShellId shell) const { return tables_.shells[shell].acorn; }

  // A face has two sides, and any number of loops.

  ShellId shell(FaceSide side) const {
    return tables_.faces[side.face].shells[static_cast<std::size_t>(side.side)];
  }
  RegionId region(FaceSide side) const { return region(shell(side)); }
  IdRange<LoopId> loops(FaceId face) const {
    return {tables_.faces[face].first_loop, tables_.faces[face].end_loop};
  }
  IdRange<FinId> fins(FaceId face) const {
    const IdRange<LoopId> all = loops(face);
    if (all.empty()) return {};
    return {tables_.loops[all.front()].first_fin, tables_.loops[all.back()].end_fin};
  }

  // Seen from the front of a face, the face lies on the left of each of its loops.

  FaceId face(LoopId loop) const { return tables_.loops[loop].face; }
  /// The bounding fins from head to tail, and then any internal and external ones.
  IdRange<FinId> fins(LoopId loop) const {
    return {tables_.loops[loop].first_fin, tables_.loops[loop].end_fin};
  }
  /// Null, unless the loop is one isolated vertex.
  VertexId vertex(LoopId loop) const { return tables_.loop_vertices[loop].vertex; }
  /// Internal or external, for a loop that is an isolated vertex.
  Orientation orientation(LoopId loop) const { return tables_.loop_vertices[loop].orientation; }

  // A fin is one use of an edge by a loop.

  LoopId loop(FinId fin) const { return tables_.fins[fin].loop; }
  FaceId face(FinId fin) const { return face(loop(fin)); }
  EdgeId edge(FinId fin) const { return tables_.fins[fin].edge; }
  Orientation orientation(FinId fin) const { return tables_.fins[fin].orientation; }
  VertexId start(FinId fin) const { return runs_back(fin) ? end(edge(fin)) : start(edge(fin)); }
  VertexId end(FinId fin) const { return runs_back(fin) ? start(edge(fin)) : end(edge(fin)); }
  /// An internal or external fin is its own next and previous, and the others step over it.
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
  /// The next fin round the edge, by the right-hand rule about the edge's direction.
  FinId radial(FinId fin) const { return tables_.fins[fin].radial; }

  // An edge runs the way of its curve.

  /// Null for a wire-frame edge.
  FinId fin(EdgeId edge) const { return tables_.edges[edge].fin; }
  RadialFins<Topology> fins(EdgeId edge) const { return {*this, edge}; }
  VertexId start(EdgeId edge) const { return tables_.edges[edge].start; }
  VertexId end(EdgeId edge) const { return tables_.edges[edge].end; }
  std::span<const Mark> marks(EdgeId edge) const { return rare(tables_.edge_marks, edge); }
  /// Null, unless it is a wire-frame edge.
  ShellId shell(EdgeId edge) const { return tables_.edge_shells[edge]; }
  /// Closed, with no vertex.
  bool is_ring(EdgeId edge) const { return !start(edge) && !end(edge); }
  /// In no face.
  bool is_wire(EdgeId edge) const { return !fin(edge); }
  /// It bounds one face twice.
  bool is_seam(EdgeId edge) const { return tables_.edges[edge].seam; }
  /// It has no length: a pole or an apex, as a face's parameters see it.
  bool is_degenerate(EdgeId edge) const { return tables_.edges[edge].degenerate; }

  // A vertex ends edges, marks them, stands alone in a face, or is an acorn.

  /// One entry per edge end, so a closed edge is listed twice.
  std::span<const EdgeId> edges(VertexId vertex) const { return tables_.vertex_edges[vertex]; }
  /// The loops that are this vertex alone.
  std::span<const LoopId> loops(VertexId vertex) const {
    return rare(tables_.vertex_loops, vertex);
  }
  std::span<const EdgeId> marked_edges(VertexId vertex) const {
    return rare(tables_.vertex_marked_edges, vertex);
  }
  /// Null, unless it is an acorn.
  ShellId shell(VertexId vertex) const { return tables_.vertex_shells[vertex]; }

  // Containers package the entities into compsolids, solids, shells and wires, as files and other
  // kernels do. A container's id is above those of the containers in it.

  ShapeKind kind(ContainerId container) const { return tables_.container_kinds[container]; }
  std::span<const Member> members(ContainerId container) const {
    return tables_.container_members[container];
  }
  /// The top of the packaging. Every face, edge and vertex lies beneath a root.
  std::span<const Member> roots() const { return tables_.roots; }

  /// The heap memory that the topology holds.
  std::size_t topology_bytes() const { return tables_.bytes(); }

  /// Equal row by row.
  friend bool same_topology(const Topology& a, const Topology& b) { return a.tables_ == b.tables_; }

 private:
  friend struct detail::Access;

  bool bounds(FinId fin) const { return is_bounding(orientation(fin)); }
  bool runs_back(FinId fin) const { return orientation(fin) == Orientation::reversed; }
  template <Identifier I, class T>
  static std::span<const T> rare(const IdLists<I, T>& lists, I id) {
    return lists.empty() ? std::span<const T>() : lists[id];
  }

  detail::Tables tables_;
};

static_assert(BoundaryView<Topology>);

/// The ids of one kind in a body, for code that treats all kinds alike.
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

/// The one door to a body's storage, for the code that builds, loads and checks it.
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
