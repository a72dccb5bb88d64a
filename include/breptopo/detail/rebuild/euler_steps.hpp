#pragma once

// The steps that several Euler operators, or the edits made of them, share.

#include <breptopo/modeling/body_editor.hpp>

namespace breptopo::detail::editing {

/// The loop and the vertex of a corner.
struct CornerPlace {
  LoopId loop;
  VertexId vertex;
};

/// Returns the place of the corner at the start of `fin`, or if that is null, at the isolated
/// vertex `loop`. It fails if there is no such corner.
Result<CornerPlace> place_of(const BodyEditor& editor, FinId fin, LoopId loop);

/// Does `unbridge` on an edge, or fails if it does not have one loop on both sides.
Result<LoopId> split_loop(BodyEditor& editor, EdgeId edge, bool either_end);

/// Returns the greatest distance from an edge to the trace of one of its fins, sampled at equal
/// steps. For a fin with no trace, it is the distance to the surface.
double max_fin_gap(const Draft& draft, EdgeId edge, FinId fin, int steps);

}  // namespace breptopo::detail::editing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/euler_steps.ipp>
#endif
