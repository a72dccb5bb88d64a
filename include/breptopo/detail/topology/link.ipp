#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/link.hpp>

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE void link_fins(Tables& tables) {
  // The edges where an embedded fin may stand between two bounding fins of one face.
  std::vector<EdgeId> seam_candidates;
  // While this runs, an edge points at its latest fin, whose radial is its first.
  for (const FinId fin : tables.fins.ids()) {
    FinRow& row = tables.fins[fin];
    EdgeRow& edge = tables.edges[row.edge];
    if (edge.fin) {
      FinRow& latest = tables.fins[edge.fin];
      row.radial = std::exchange(latest.radial, fin);
      const FaceId face = tables.loops[row.loop].face;
      if (tables.loops[latest.loop].face == face && is_bounding(row.orientation)) {
        if (is_bounding(latest.orientation)) {
          edge.seam = !edge.degenerate;
        } else {
          seam_candidates.push_back(row.edge);
        }
      }
    } else {
      row.radial = fin;
    }
    edge.fin = fin;
  }
  for (EdgeRow& edge : tables.edges) {
    if (edge.fin) edge.fin = tables.fins[edge.fin].radial;
  }
  sort_unique(seam_candidates);
  for (const EdgeId id : seam_candidates) {
    EdgeRow& edge = tables.edges[id];
    FaceId bounded;
    FinId fin = edge.fin;
    do {
      const FinRow& row = tables.fins[fin];
      const FaceId face = tables.loops[row.loop].face;
      if (is_bounding(row.orientation) && std::exchange(bounded, face) == face)
        edge.seam = !edge.degenerate;
      fin = row.radial;
    } while (fin != edge.fin);
  }
}

BREPTOPO_INLINE void link_vertices(Tables& tables, std::span<const std::pair<EdgeId, Mark>> marks) {
  tables.vertex_edges = IdLists<VertexId, EdgeId>::gather(tables.vertex_count, [&](auto add) {
    for (const EdgeId edge : tables.edges.ids()) {
      const EdgeRow& row = tables.edges[edge];
      if (row.start) add(row.start, edge);
      if (row.end) add(row.end, edge);
    }
  });
  if (!tables.loop_vertices.stored_ids().empty()) {
    tables.vertex_loops = IdLists<VertexId, LoopId>::gather(tables.vertex_count, [&](auto add) {
      for (const LoopId loop : tables.loop_vertices.stored_ids()) {
        if (const VertexId vertex = tables.loop_vertices[loop].vertex) add(vertex, loop);
      }
    });
  }
  if (marks.empty()) return;
  tables.edge_marks = IdLists<EdgeId, Mark>::gather(tables.edges.size(), [&](auto add) {
    for (const auto& [edge, mark] : marks) add(edge, mark);
  });
  tables.vertex_marked_edges =
      IdLists<VertexId, EdgeId>::gather(tables.vertex_count, [&](auto add) {
        for (const EdgeId edge : tables.edges.ids()) {
          for (const Mark& mark : tables.edge_marks[edge]) add(mark.vertex, edge);
        }
      });
}

}  // namespace breptopo::detail
