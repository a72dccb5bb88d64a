#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/model/topology.hpp>

namespace breptopo::detail {

/// Sizes every relation, so that it lists the entities without links too.
void resize_history(History& history, const Topology& before, const Topology& after);

/// Sizes every relation, and infers the fins, loops, shells, regions and containers that are not
/// linked yet. The operation itself links faces, edges and vertices, and marks those it modified.
void complete_history(History& history, const Topology& before, const Topology& after);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/complete_history.ipp>
#endif
