#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/check_links.hpp>
#include <breptopo/detail/topology/link.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace breptopo::detail {

/// Checks that the radial cycles hold each fin once, under its own edge, and that seams are known.
inline void check_radial_cycles(const Topology& body, FaultList& out) {
  IdArray<FinId, std::uint8_t> seen(body.fins().size());
  IdArray<FaceId, EdgeId> latest_edge(body.faces().size());
  std::size_t count = 0;
  for (const EdgeId edge : body.edges()) {
    bool seam = false;
    for (const FinId fin : body.fins(edge)) {
      if (body.edge(fin) != edge || seen[fin] != 0) {
        return out.add(FaultKind::broken_link, "the fins of an edge are not a cycle", {edge, fin});
      }
      seen[fin] = 1;
      ++count;
      if (is_bounding(body.orientation(fin))) {
        seam = std::exchange(latest_edge[body.face(fin)], edge) == edge || seam;
      }
    }
    if (body.is_seam(edge) != (seam && !body.is_degenerate(edge))) {
      out.add(FaultKind::broken_link, "an edge's seam flag is wrong", {edge});
    }
  }
  if (count == body.fins().size()) return;
  for (const FinId fin : body.fins()) {
    if (seen[fin] == 0) out.add(FaultKind::broken_link, "a fin is in no radial cycle", {fin});
  }
}

/// Checks that `lists` holds exactly the pairs that `for_each_pair` gives, in that order.
template <Identifier I, class T, class ForEachPair>
void check_inverse(const IdLists<I, T>& lists, std::size_t count, FaultList& out,
                   ForEachPair for_each_pair) {
  const auto list = [&](I id) { return lists.empty() ? std::span<const T>() : lists[id]; };
  const auto report = [&](I id) {
    out.add(FaultKind::broken_link, "a list disagrees with the rows that point at it", {id});
  };
  IdArray<I, std::uint32_t> met(count);
  for_each_pair([&](I id, const T& value) {
    const std::uint32_t at = met[id]++;
    if (at < list(id).size() && list(id)[at] != value) report(id);
  });
  for (const I id : met.ids()) {
    if (met[id] != list(id).size()) report(id);
  }
}

/// Checks the lists that lead from a vertex to its edges and loops.
inline void check_vertex_lists(const Topology& body, FaultList& out) {
  const Tables& tables = Access::tables(body);
  check_inverse(tables.vertex_edges, tables.vertex_count, out, [&](auto add) {
    for (const EdgeId edge : body.edges()) {
      if (body.start(edge)) add(body.start(edge), edge);
      if (body.end(edge)) add(body.end(edge), edge);
    }
  });
  check_inverse(tables.vertex_loops, tables.vertex_count, out, [&](auto add) {
    for (const LoopId loop : tables.loop_vertices.stored_ids()) {
      if (body.vertex(loop)) add(body.vertex(loop), loop);
    }
  });
  check_inverse(tables.vertex_marked_edges, tables.vertex_count, out, [&](auto add) {
    for (const EdgeId edge : tables.edge_marks.ids()) {
      for (const Mark& mark : body.marks(edge)) add(mark.vertex, edge);
    }
  });
}

/// Checks the links between the shells and their regions, faces, wire-frame edges and acorns.
inline void check_shell_lists(const Topology& body, FaultList& out) {
  const Tables& tables = Access::tables(body);
  check_inverse(tables.shell_sides, tables.shells.size(), out, [&](auto add) {
    for (const FaceId face : body.faces()) {
      for (const Side side : {Side::back, Side::front}) add(body.shell({face, side}), {face, side});
    }
  });
  check_inverse(tables.shell_edges, tables.shells.size(), out, [&](auto add) {
    for (const EdgeId edge : tables.edge_shells.stored_ids()) {
      if (body.shell(edge)) add(body.shell(edge), edge);
    }
  });

  IdArray<ShellId, int> listings(body.shells().size());
  for (const RegionId region : body.regions()) {
    for (const ShellId shell : body.shells(region)) {
      listings[shell] += body.region(shell) == region ? 1 : 2;
    }
  }
  for (const ShellId shell : body.shells()) {
    if (listings[shell] != 1 || (body.acorn(shell) && body.shell(body.acorn(shell)) != shell)) {
      out.add(FaultKind::broken_link, "a shell and its region or acorn disagree", {shell});
    }
  }
  for (const EdgeId edge : body.edges()) {
    if (body.is_wire(edge) != static_cast<bool>(body.shell(edge))) {
      out.add(FaultKind::broken_link, "an edge needs either fins or a shell", {edge});
    }
  }
  for (const VertexId vertex : body.vertices()) {
    const ShellId shell = body.shell(vertex);
    if (is_acorn(body, vertex) ? !shell || body.acorn(shell) != vertex : static_cast<bool>(shell)) {
      out.add(FaultKind::broken_link, "a vertex needs either users or a shell", {vertex});
    }
  }
}

[[gnu::flatten]] BREPTOPO_INLINE void check_links(const Topology& body, FaultList& out) {
  check_radial_cycles(body, out);
  check_vertex_lists(body, out);
  check_shell_lists(body, out);
}

}  // namespace breptopo::detail
