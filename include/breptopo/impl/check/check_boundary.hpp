#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/detail/topology/radial_order.hpp>
#include <breptopo/detail/topology/shells.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace breptopo::detail {

inline void check_loop(const Topology& body, LoopId loop, FaultList& out) {
  const IdRange<FinId> fins = body.fins(loop);
  if (fins.empty() != static_cast<bool>(body.vertex(loop))) {
    return out.add(FaultKind::malformed_loop, "a loop needs either fins or a vertex",
                   {body.face(loop), loop});
  }
  bool embedded = false;
  for (const FinId fin : fins) {
    if (!is_bounding(body.orientation(fin))) {
      embedded = true;
    } else if (embedded) {
      return out.add(FaultKind::malformed_loop, "a bounding fin follows an embedded one",
                     {body.face(loop), loop});
    } else if (const FinId next = body.next(fin);
               body.end(fin) != body.start(next) || (!body.end(fin) && next != fin)) {
      out.add(FaultKind::open_loop, "an edge of a loop does not lead to the next",
              {body.face(loop), loop, body.edge(fin), body.edge(next)});
    }
  }
}

inline void check_edge(const Topology& body, EdgeId edge, FaultList& out) {
  if (static_cast<bool>(body.start(edge)) != static_cast<bool>(body.end(edge))) {
    out.add(FaultKind::malformed_edge, "an edge has a vertex at only one end", {edge});
  }
  if (body.is_degenerate(edge) && body.is_ring(edge)) {
    out.add(FaultKind::malformed_edge, "a degenerate edge has no vertex", {edge});
  }
}

/// Checks that sides which face each other across an edge are in one shell, and joins them.
inline void check_sides_round(const Topology& body, EdgeId edge, DisjointSets& pieces,
                              FaultList& out) {
  const auto side_toward_next = [&](FinId fin) {
    return body.orientation(fin) == Orientation::forward ? Side::front : Side::back;
  };
  for (const FinId fin : body.fins(edge)) {
    if (is_bounding(body.orientation(fin))) continue;
    // The cycle does not say where the second wing of an internal fin stands.
    return;
  }
  for (const FinId fin : body.fins(edge)) {
    const FinId next = body.radial(fin);
    const FaceSide leading{body.face(fin), side_toward_next(fin)};
    const FaceSide trailing{body.face(next), opposite(side_toward_next(next))};
    if (body.shell(leading) != body.shell(trailing)) {
      return out.add(FaultKind::leaking_region,
                     "different shells meet in the gap between two faces",
                     {edge, leading.face, trailing.face});
    }
    pieces.join(side_index(leading), side_index(trailing));
  }
}

/// Returns the shells whose sides and wire-frame edges are in more than one of `pieces`.
inline std::vector<ShellId> disconnected_shells(const Topology& body, DisjointSets& pieces) {
  const auto wire_base = static_cast<std::uint32_t>(2 * body.faces().size());
  std::vector<ShellId> disconnected;
  for (const ShellId shell : body.shells()) {
    std::size_t count = 0;
    const auto count_root = [&](std::uint32_t piece) { count += pieces.find(piece) == piece; };
    for (const FaceSide side : body.sides(shell)) count_root(side_index(side));
    for (const EdgeId edge : body.wire_edges(shell)) count_root(wire_base + edge.index());
    if (count > 1) disconnected.push_back(shell);
  }
  return disconnected;
}

/// Joins the pieces of a region that share a vertex, and checks that they are in one shell.
[[gnu::noinline]] inline void check_shells_at_vertices(const Topology& body, DisjointSets& pieces,
                                                       FaultList& out) {
  const auto wire_base = static_cast<std::uint32_t>(2 * body.faces().size());
  struct Latest {
    VertexId vertex;
    ShellId shell;
    std::uint32_t piece = 0;
  };
  IdArray<RegionId, Latest> latest(body.regions().size());
  for (const VertexId vertex : body.vertices()) {
    const auto meet = [&](ShellId shell, std::uint32_t piece) {
      const Latest before = std::exchange(latest[body.region(shell)], {vertex, shell, piece});
      if (before.vertex != vertex) return;
      if (before.shell == shell) {
        pieces.join(piece, before.piece);
      } else {
        out.add(FaultKind::malformed_shell, "two shells of a region touch",
                {vertex, shell, before.shell});
      }
    };
    for_each_user(
        body, vertex,
        [&](FaceId face) {
          for (const Side side : {Side::back, Side::front}) {
            meet(body.shell({face, side}), side_index({face, side}));
          }
        },
        [&](EdgeId edge) { meet(body.shell(edge), wire_base + edge.index()); });
  }
}

/// Checks that each shell is connected, and apart from the other shells of its region.
inline void check_shells(const Topology& body, FaultList& out) {
  const bool has_wires = !Access::tables(body).shell_edges.values().empty();
  DisjointSets pieces(2 * body.faces().size() + (has_wires ? body.edges().size() : 0));
  for (const EdgeId edge : body.edges()) {
    if (!body.is_degenerate(edge)) check_sides_round(body, edge, pieces, out);
  }
  const bool one_shell_each = std::ranges::all_of(
      body.regions(), [&](RegionId region) { return body.shells(region).size() <= 1; });
  if (!one_shell_each || !disconnected_shells(body, pieces).empty()) {
    check_shells_at_vertices(body, pieces, out);
    // Ring edges have no vertex, so internal ones still have to join their faces.
    for (const FinId fin : body.fins()) {
      if (body.orientation(fin) != Orientation::internal) continue;
      for (const Wing& a : wings_of(body, body.edge(fin))) {
        for (const FaceSide b : {a.leading, a.trailing()}) {
          for (const FaceSide c :
               {FaceSide{body.face(fin), Side::back}, {body.face(fin), Side::front}}) {
            if (body.shell(b) == body.shell(c)) pieces.join(side_index(b), side_index(c));
          }
        }
      }
    }
    for (const ShellId shell : disconnected_shells(body, pieces)) {
      out.add(FaultKind::malformed_shell, "a shell is not connected", {shell});
    }
  }
  for (const ShellId shell : body.shells()) {
    const bool bare = body.sides(shell).empty() && body.wire_edges(shell).empty();
    if (bare != static_cast<bool>(body.acorn(shell))) {
      out.add(FaultKind::malformed_shell, "a shell needs either faces and edges or an acorn",
              {shell});
    }
  }
}

/// Checks that each finite region is enclosed, and that all nest within the infinite one.
inline void check_regions(const Topology& body, FaultList& out) {
  if (body.is_solid(infinite_region)) {
    out.add(FaultKind::malformed_region, "the infinite region is solid", {infinite_region});
  }
  for (const RegionId region : body.regions()) {
    if (region == infinite_region) continue;
    const auto separates_regions = [&](FaceSide side) {
      return body.region({side.face, opposite(side.side)}) != region;
    };
    if (body.shells(region).empty() ||
        std::ranges::none_of(body.sides(body.shells(region).front()), separates_regions)) {
      out.add(FaultKind::malformed_region, "no shell encloses a finite region", {region});
    }
  }
  if (!body.shells().empty() && body.shells(infinite_region).empty()) {
    out.add(FaultKind::malformed_region, "nothing bounds the infinite region", {infinite_region});
  }
  if (body.regions().size() < 3 || !out.faults.empty()) return;
  DisjointSets neighbours(body.regions().size());
  for (const FaceId face : body.faces()) {
    neighbours.join(body.region({face, Side::back}).index(),
                    body.region({face, Side::front}).index());
  }
  for (const RegionId region : body.regions()) {
    if (neighbours.find(region.index()) == neighbours.find(infinite_region.index())) continue;
    return out.add(FaultKind::malformed_region, "regions lie within each other", {region});
  }
}

/// Checks loops, edges, shells and regions. The links must be sound.
[[gnu::flatten]] inline void check_boundary(const Topology& body, FaultList& out) {
  for (const LoopId loop : body.loops()) check_loop(body, loop, out);
  for (const EdgeId edge : body.edges()) check_edge(body, edge, out);
  check_shells(body, out);
  check_regions(body, out);
}

}  // namespace breptopo::detail
