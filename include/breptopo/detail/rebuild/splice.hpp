#pragma once

// The changes of links behind the Euler operators. Nothing here checks its arguments.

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

/// Returns the fins of an edge that has just one forward and one reversed fin, or else nothing.
std::optional<FinPair> opposed_fins(const Draft& draft, EdgeId edge);

/// Adds an edge that a face generates, with no fins yet.
EdgeId add_edge_in(Draft& draft, FaceId face, VertexId start, VertexId end,
                   const BoundedCurve& path);

/// Gives a new edge two fins, and links them in just before `from` at its start and `to` at its
/// end. A null fin stands for an isolated vertex. The caller sets their loops.
FinPair splice_in(Draft& draft, EdgeId edge, FinId from, FinId to);

/// Kills an edge and closes the cycles round it. Returns the fins that now leave its start and its
/// end, or null where none does.
std::array<FinId, 2> splice_out(Draft& draft, const FinPair& pair);

/// Gives a loop the cycle through `head`. If that is null, the loop becomes the vertex alone. If
/// both are null, it is killed.
void reset_loop(Draft& draft, LoopId loop, FinId head, VertexId vertex);

/// The fins of a cycle from `first` up to `end`, or all round if these are the same. A null `first`
/// means no fins.
struct FinRun {
  FinId first;
  FinId end;
};

/// Returns whether `run` has clearly fewer fins than `other`. The cost follows the shorter run.
bool is_much_shorter(const Draft& draft, FinRun run, FinRun other);

/// Joins two loops of a face by a new edge, between `corners` as for `splice_in`. Only the lost
/// loop is walked.
void bridge(Draft& draft, EdgeId edge, std::array<FinId, 2> corners, LoopId kept, LoopId lost);

/// Kills an edge that one loop runs along both ways, and returns the new loop. That is at the
/// edge's end. With `either_end` it may be at the start, where this saves a long walk.
LoopId unbridge(Draft& draft, const FinPair& pair, bool either_end);

/// Kills a face, and gives its loops and its provenance to `into`.
void absorb(Draft& draft, FaceId face, FaceId into);

/// Splits an edge that is not a ring at `vertex`, and returns the new edge that starts there.
EdgeId cut_edge(Draft& draft, EdgeId edge, VertexId vertex, double parameter);

/// Removes the traces of all fins of an edge.
inline void forget_traces(Draft& draft, EdgeId edge) {
  for (const FinId fin : draft.edges[edge].fins) draft.fins[fin].trace = {};
}

}  // namespace breptopo::detail::editing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/splice.ipp>
#endif
