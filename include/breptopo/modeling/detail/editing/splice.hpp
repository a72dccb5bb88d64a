#pragma once

// The pointer work behind the Euler operators. Nothing here checks its arguments.

#include <breptopo/modeling/detail/editing/draft.hpp>

#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

/// The two fins of an edge between faces that continue each other.
struct FinPair {
  FinId forward;
  FinId reversed;

  [[nodiscard]] bool has(FinId fin) const { return fin == forward || fin == reversed; }
};

inline std::optional<FinPair> opposed_fins(const Draft& draft, EdgeId edge) {
  FinPair pair;
  for (const FinId fin : draft.edges[edge].fins) {
    if (draft.fins[fin].orientation == Orientation::forward) pair.forward = fin;
    if (draft.fins[fin].orientation == Orientation::reversed) pair.reversed = fin;
  }
  if (draft.edges[edge].fins.size() != 2 || !pair.forward || !pair.reversed) return std::nullopt;
  return pair;
}

/// Gives a new edge two fins, which leave ahead of `from` and arrive ahead of `to`. A null fin
/// stands for an isolated vertex. Loops are left to the caller.
inline FinPair splice_in(Draft& draft, EdgeId edge, FinId from, FinId to) {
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

/// Kills an edge and closes the cycles round it. Returns the fins that now leave its start and its
/// end, or null where none does.
inline std::array<FinId, 2> splice_out(Draft& draft, const FinPair& pair) {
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

/// Makes a loop of the cycle through `head`, or else of the vertex alone, or else kills it.
inline void settle(Draft& draft, LoopId loop, FinId head, VertexId vertex) {
  draft.touch(draft.loops[loop].face);
  if (head) {
    draft.adopt(loop, head);
  } else if (vertex) {
    draft.isolate(loop, vertex);
  } else {
    draft.kill_loop(loop);
  }
}

/// The fins from one of a cycle up to another, or all round if they are the same. Null is none.
struct FinRun {
  FinId first;
  FinId end;
};

/// Whether `run` has well under as many fins as `other`. This costs by the shorter.
inline bool is_far_shorter(const Draft& draft, FinRun run, FinRun other) {
  const auto advance = [&](FinRun& rest) {
    rest.first = draft.fins[rest.first].next;
    if (rest.first == rest.end) rest.first = {};
  };
  constexpr int head_start = 12;
  for (int step = 0; other.first; ++step) {
    advance(other);
    if (step < head_start) continue;
    if (!run.first) return true;
    advance(run);
  }
  return false;
}

/// Joins two loops of a face by a new edge, between `corners` as for `splice_in`. Only the lost
/// loop is walked.
inline void bridge(Draft& draft, EdgeId edge, std::array<FinId, 2> corners, LoopId kept,
                   LoopId lost) {
  for (const FinId fin : draft.cycle(draft.loops[lost].first)) draft.fins[fin].loop = kept;
  const FinPair pair = splice_in(draft, edge, corners[0], corners[1]);
  draft.fins[pair.forward].loop = draft.fins[pair.reversed].loop = kept;
  draft.kill_loop(lost);
  draft.isolate(kept, {});
  draft.loops[kept].first = pair.forward;
}

/// Kills an edge that one loop runs along both ways, and returns the new loop. That is at the
/// edge's end, or if `either_end`, at the start where this saves a long walk.
inline LoopId unbridge(Draft& draft, const FinPair& pair, bool either_end) {
  const LoopId loop = draft.fins[pair.forward].loop;
  const std::array ends{draft.start(pair.forward), draft.start(pair.reversed)};
  const std::array<FinId, 2> heads = splice_out(draft, pair);
  const bool turned =
      either_end && is_far_shorter(draft, {heads[0], heads[0]}, {heads[1], heads[1]});
  const std::size_t kept = turned ? 1 : 0;
  const LoopId made = draft.add_loop(draft.loops[loop].face);
  draft.loops[loop].first = heads[kept];
  if (!heads[kept]) settle(draft, loop, {}, ends[kept]);
  settle(draft, made, heads[1 - kept], ends[1 - kept]);
  return made;
}

/// Gives `into` the loops and the descent of a face, which dies.
inline void absorb(Draft& draft, FaceId face, FaceId into) {
  for (const LoopId loop : std::vector(draft.faces[face].loops)) draft.move_loop(loop, into);
  draft.faces[into].descent.absorb(draft.faces[face].descent);
  draft.faces[face].alive = false;
}

/// Ends an edge that has vertices at `vertex`, and returns the new edge that carries on from there.
inline EdgeId cut_edge(Draft& draft, EdgeId edge, VertexId vertex, double parameter) {
  draft.touch(edge);
  const DraftEdge whole = draft.edges[edge];
  const Interval interval = whole.path.interval;
  const EdgeId rest =
      draft.add_edge(vertex, whole.end, {whole.path.curve, {parameter, interval.high}});
  draft.edges[rest].tolerance = whole.tolerance;
  draft.edges[rest].descent = whole.descent;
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
      draft.embed(added, old.loop);
    }
  }
  return rest;
}

inline void forget_traces(Draft& draft, EdgeId edge) {
  for (const FinId fin : draft.edges[edge].fins) draft.fins[fin].trace = {};
}

}  // namespace breptopo::detail::editing
