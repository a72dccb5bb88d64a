#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/sweeping/plan.hpp>

namespace breptopo::detail::sweeping {

BREPTOPO_INLINE Result<EdgePlan> plan_edge(const Body& body, EdgeId edge, const SweepPlan& plan,
                                           bool partitions) {
  EdgePlan made;
  made.moves = made.stays = !plan.extends;
  int count = 0;
  int sum = 0;
  for (const FinId fin : body.fins(edge)) {
    const int sense = plan.senses[body.face(fin)];
    (sense == 0 ? made.stays : made.moves) = true;
    if (sense == 0 || !is_bounding(body.orientation(fin))) continue;
    ++count;
    sum += body.orientation(fin) == Orientation::forward ? sense : -sense;
  }
  if (body.is_degenerate(edge)) return made;
  if (count > 2) return Error{ErrorCode::unsupported, "an edge has more than two faces", {edge}};
  if (count == 2 && sum != 0) {
    return Error{ErrorCode::self_intersection,
                 "the sheet folds over the direction of motion at an edge",
                 {edge}};
  }
  made.on_rim = count == 1;
  made.lateral_sense = sum;
  if (body.is_wire(edge) || (partitions && count == 2 && !body.is_seam(edge)))
    made.lateral_sense = 1;
  return made;
}

BREPTOPO_INLINE void plan_vertices(const Body& body, SweepPlan& plan) {
  for (const VertexId vertex : body.vertices()) {
    VertexPlan& made = plan.vertices[vertex];
    made.moves = made.stays = !plan.extends;
    made.has_lateral_edge = bool(body.shell(vertex));
    for (const auto edges : {body.edges(vertex), body.marked_edges(vertex)}) {
      for (const EdgeId edge : edges) {
        made.moves = made.moves || plan.edges[edge].moves;
        made.stays = made.stays || plan.edges[edge].stays;
      }
    }
    for (const EdgeId edge : body.edges(vertex))
      made.has_lateral_edge = made.has_lateral_edge || plan.edges[edge].lateral_sense != 0;
    for (const LoopId loop : body.loops(vertex))
      (plan.senses[body.face(loop)] == 0 ? made.stays : made.moves) = true;
  }
}

}  // namespace breptopo::detail::sweeping
