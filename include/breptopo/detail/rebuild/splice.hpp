#pragma once

// The pointer work behind the Euler operators. Nothing here checks its arguments.

#include <breptopo/detail/rebuild/draft.hpp>

#include <array>
#include <optional>

namespace breptopo::detail::editing {

/// The two fins of an edge between faces that continue each other.
struct FinPair {
  FinId forward;
  FinId reversed;

  [[nodiscard]] bool has(FinId fin) const { return fin == forward || fin == reversed; }
};

std::optional<FinPair> opposed_fins(const Draft& draft, EdgeId edge);

/// Gives a new edge two fins, which leave ahead of `from` and arrive ahead of `to`. A null fin
/// stands for an isolated vertex. Loops are left to the caller.
FinPair splice_in(Draft& draft, EdgeId edge, FinId from, FinId to);

/// Kills an edge and closes the cycles round it. Returns the fins that now leave its start and its
/// end, or null where none does.
std::array<FinId, 2> splice_out(Draft& draft, const FinPair& pair);

/// Makes a loop of the cycle through `head`, or else of the vertex alone, or else kills it.
void settle(Draft& draft, LoopId loop, FinId head, VertexId vertex);

/// The fins from one of a cycle up to another, or all round if they are the same. Null is none.
struct FinRun {
  FinId first;
  FinId end;
};

/// Whether `run` has well under as many fins as `other`. This costs by the shorter.
bool is_far_shorter(const Draft& draft, FinRun run, FinRun other);

/// Joins two loops of a face by a new edge, between `corners` as for `splice_in`. Only the lost
/// loop is walked.
void bridge(Draft& draft, EdgeId edge, std::array<FinId, 2> corners, LoopId kept, LoopId lost);

/// Kills an edge that one loop runs along both ways, and returns the new loop. That is at the
/// edge's end, or if `either_end`, at the start where this saves a long walk.
LoopId unbridge(Draft& draft, const FinPair& pair, bool either_end);

/// Gives `into` the loops and the descent of a face, which dies.
void absorb(Draft& draft, FaceId face, FaceId into);

/// Ends an edge that has vertices at `vertex`, and returns the new edge that carries on from there.
EdgeId cut_edge(Draft& draft, EdgeId edge, VertexId vertex, double parameter);

inline void forget_traces(Draft& draft, EdgeId edge) {
  for (const FinId fin : draft.edges[edge].fins) draft.fins[fin].trace = {};
}

}  // namespace breptopo::detail::editing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/splice.ipp>
#endif
