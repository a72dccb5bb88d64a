#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/splice.hpp>

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::editing {

BREPTOPO_INLINE std::optional<FinPair> opposed_fins(const Draft& draft, EdgeId edge) {
  FinPair pair;
  for (const FinId fin : draft.edges[edge].fins) {
    if (draft.fins[fin].orientation == Orientation::forward) pair.forward = fin;
    if (draft.fins[fin].orientation == Orientation::reversed) pair.reversed = fin;
  }
  if (draft.edges[edge].fins.size() != 2 || !pair.forward || !pair.reversed) return std::nullopt;
  return pair;
}

BREPTOPO_INLINE EdgeId add_edge_in(Draft& draft, FaceId face, VertexId start, VertexId end,
                                   const BoundedCurve& path) {
  const EdgeId edge = draft.add_edge(start, end, path);
  draft.edges[edge].provenance.add_source(draft.faces[face].provenance);
  draft.mark_modified(face);
  return edge;
}

BREPTOPO_INLINE FinPair splice_in(Draft& draft, EdgeId edge, FinId from, FinId to) {
  const FinPair pair{draft.add_fin(edge, Orientation::forward),
                     draft.add_fin(edge, Orientation::reversed)};
  const FinId before_from = from ? draft.fins[from].previous : pair.reversed;
  const FinId before_to = to ? draft.fins[to].previous : pair.forward;
  draft.link(before_from, pair.forward);
  draft.link(before_to, pair.reversed);
  if (from) draft.link(pair.reversed, from);
  if (to) draft.link(pair.forward, to);
  return pair;
}

BREPTOPO_INLINE std::array<FinId, 2> splice_out(Draft& draft, const FinPair& pair) {
  const auto survivor = [&](FinId fin) {
    for (int turn = 0; turn < 2 && pair.has(fin); ++turn)
      fin = draft.fins[fin == pair.forward ? pair.reversed : pair.forward].next;
    return pair.has(fin) ? FinId() : fin;
  };
  const std::array heads{survivor(pair.forward), survivor(pair.reversed)};
  const std::array tails{draft.fins[pair.forward].previous, draft.fins[pair.reversed].previous};
  for (const std::size_t end : {0U, 1U}) {
    if (!pair.has(tails[end])) draft.link(tails[end], heads[end]);
  }
  draft.kill_edge(draft.fins[pair.forward].edge);
  return heads;
}

BREPTOPO_INLINE void reset_loop(Draft& draft, LoopId loop, FinId head, VertexId vertex) {
  draft.mark_modified(draft.loops[loop].face);
  if (head) {
    draft.set_cycle(loop, head);
  } else if (vertex) {
    draft.set_isolated_vertex(loop, vertex);
  } else {
    draft.kill_loop(loop);
  }
}

BREPTOPO_INLINE bool is_much_shorter(const Draft& draft, FinRun run, FinRun other) {
  const auto advance = [&](FinRun& rest) {
    rest.first = draft.fins[rest.first].next;
    if (rest.first == rest.end) rest.first = {};
  };
  // A smaller difference saves too little to depart from the usual choice of loop or side.
  constexpr int head_start = 12;
  for (int step = 0; other.first; ++step) {
    advance(other);
    if (step < head_start) continue;
    if (!run.first) return true;
    advance(run);
  }
  return false;
}

BREPTOPO_INLINE void bridge(Draft& draft, EdgeId edge, std::array<FinId, 2> corners, LoopId kept,
                            LoopId lost) {
  for (const FinId fin : draft.cycle(draft.loops[lost].first)) draft.fins[fin].loop = kept;
  const FinPair pair = splice_in(draft, edge, corners[0], corners[1]);
  draft.fins[pair.forward].loop = draft.fins[pair.reversed].loop = kept;
  draft.kill_loop(lost);
  draft.set_isolated_vertex(kept, {});
  draft.loops[kept].first = pair.forward;
}

BREPTOPO_INLINE LoopId unbridge(Draft& draft, const FinPair& pair, bool either_end) {
  const LoopId loop = draft.fins[pair.forward].loop;
  const std::array ends{draft.start(pair.forward), draft.start(pair.reversed)};
  const std::array<FinId, 2> heads = splice_out(draft, pair);
  const bool turned =
      either_end && is_much_shorter(draft, {heads[0], heads[0]}, {heads[1], heads[1]});
  const std::size_t kept = turned ? 1 : 0;
  const LoopId made = draft.add_loop(draft.loops[loop].face);
  draft.loops[loop].first = heads[kept];
  if (!heads[kept]) reset_loop(draft, loop, {}, ends[kept]);
  reset_loop(draft, made, heads[1 - kept], ends[1 - kept]);
  return made;
}

BREPTOPO_INLINE void absorb(Draft& draft, FaceId face, FaceId into) {
  for (const LoopId loop : std::vector(draft.faces[face].loops)) draft.move_loop(loop, into);
  draft.faces[into].provenance.absorb(draft.faces[face].provenance);
  draft.faces[face].alive = false;
}

BREPTOPO_INLINE EdgeId cut_edge(Draft& draft, EdgeId edge, VertexId vertex, double parameter) {
  draft.mark_modified(edge);
  const DraftEdge whole = draft.edges[edge];
  const Interval interval = whole.path.interval;
  const EdgeId rest =
      draft.add_edge(vertex, whole.end, {whole.path.curve, {parameter, interval.high}});
  draft.edges[rest].tolerance = whole.tolerance;
  draft.edges[rest].provenance = whole.provenance;
  draft.set_ends(edge, whole.start, vertex);
  draft.edges[edge].path.interval.high = parameter;
  draft.edges[edge].marks.clear();
  for (const Mark& mark : whole.marks)
    draft.edges[mark.parameter <= parameter ? edge : rest].marks.push_back(mark);

  for (const FinId fin : whole.fins) {
    const DraftFin old = draft.fins[fin];
    const FinId added = draft.add_fin(rest, old.orientation);
    if (old.trace.uv && whole.path.curve) {
      const double cut = old.trace.interval.at((parameter - interval.low) / interval.length());
      draft.fins[fin].trace.interval.high = cut;
      draft.fins[added].trace = {old.trace.uv, {cut, old.trace.interval.high}};
    }
    if (is_bounding(old.orientation)) {
      draft.insert_before(added, old.orientation == Orientation::forward ? old.next : fin);
    } else {
      draft.embed_fin(added, old.loop);
    }
  }
  return rest;
}

}  // namespace breptopo::detail::editing
