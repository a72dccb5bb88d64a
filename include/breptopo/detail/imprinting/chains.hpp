#pragma once

#include <breptopo/modeling/body_editor.hpp>

#include <set>
#include <vector>

namespace breptopo::detail::imprinting {

/// The closed loops that some edges form, and the vertices at which they fail to.
struct Chains {
  std::vector<std::vector<EdgeUse>> closed;
  std::vector<Entity> loose_ends;  ///< vertices at which the other edges end or branch
};

/// Returns the loops that the edges form, each in order.
Chains chains_of(const BodyEditor& editor, const std::set<EdgeId>& edges);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/chains.ipp>
#endif
