#pragma once

#include <breptopo/concepts/boundary.hpp>
#include <breptopo/concepts/detail/broken_rules.hpp>
#include <breptopo/core/id_array.hpp>

#include <cstddef>

namespace breptopo::detail {

/// Checks that every id that the view gives is in range. The other checks rely on this.
template <BoundaryView View>
void require_known_ids(const View& view, BrokenRules& rules) {
  rules.require(starts_at_zero(view.faces()) && starts_at_zero(view.fins()) &&
                    starts_at_zero(view.edges()) && starts_at_zero(view.vertices()),
                "ids must be numbered from 0");
  for (const FaceId face : view.faces()) {
    for (const FinId fin : view.fins(face))
      rules.require(view.fins().contains(fin), "fins(face) must give fins of the view", face);
  }
  for (const FinId fin : view.fins()) {
    rules.require(view.faces().contains(view.face(fin)), "face(fin) must be a face of the view",
                  fin);
    rules.require(view.edges().contains(view.edge(fin)), "edge(fin) must be an edge of the view",
                  fin);
    rules.require(view.fins().contains(view.next(fin)), "next(fin) must be a fin of the view", fin);
    rules.require(view.fins().contains(view.radial(fin)), "radial(fin) must be a fin of the view",
                  fin);
  }
  for (const EdgeId edge : view.edges()) {
    rules.require(!view.fin(edge) || view.fins().contains(view.fin(edge)),
                  "fin(edge) must be null or a fin of the view", edge);
    for (const VertexId end : {view.start(edge), view.end(edge)}) {
      rules.require(!end || view.vertices().contains(end),
                    "start(edge) and end(edge) must be null or vertices of the view", edge);
    }
  }
}

/// Returns the vertex at the head of a bounding fin, or at its tail if `head` is false.
template <BoundaryView View>
VertexId fin_end(const View& view, FinId fin, bool head) {
  const bool forward = view.orientation(fin) == Orientation::forward;
  return forward == head ? view.end(view.edge(fin)) : view.start(view.edge(fin));
}

/// Checks that `next` links the fins of each face into closed loops.
template <BoundaryView View>
void require_loops(const View& view, BrokenRules& rules) {
  IdArray<FinId, int> listed(view.fins().size());
  IdArray<FinId, int> followed(view.fins().size());
  for (const FaceId face : view.faces()) {
    for (const FinId fin : view.fins(face)) {
      ++listed[fin];
      rules.require(view.face(fin) == face, "face(fin) must be the face that lists the fin", fin);
    }
  }
  for (const FinId fin : view.fins()) {
    const FinId next = view.next(fin);
    rules.require(listed[fin] == 1, "fins(face) must list each fin once", fin);
    rules.require(++followed[next] == 1, "next(fin) must run in cycles", next);
    rules.require(view.face(next) == view.face(fin), "next(fin) must stay in its face", fin);
    if (is_bounding(view.orientation(fin))) {
      rules.require(fin_end(view, fin, true) == fin_end(view, next, false),
                    "next(fin) must start where the fin ends", fin);
    } else {
      rules.require(next == fin, "an internal or external fin must be its own next", fin);
    }
  }
}

/// Checks that `radial` links the fins of each edge into one cycle.
template <BoundaryView View>
void require_radial_cycles(const View& view, BrokenRules& rules) {
  IdArray<FinId, bool> reached(view.fins().size());
  for (const EdgeId edge : view.edges()) {
    const FinId first = view.fin(edge);
    if (!first) continue;
    FinId fin = first;
    for (; !reached[fin] && view.edge(fin) == edge; fin = view.radial(fin)) reached[fin] = true;
    rules.require(view.edge(first) == edge, "fin(edge) must be a fin of that edge", edge);
    rules.require(fin == first, "radial(fin) must run in a cycle round one edge", edge);
  }
  for (const FinId fin : view.fins())
    rules.require(reached[fin], "radial(fin) must lead from fin(edge) to each fin of the edge",
                  fin);
}

}  // namespace breptopo::detail
