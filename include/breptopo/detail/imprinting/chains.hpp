#pragma once

#include <breptopo/modeling/body_editor.hpp>

#include <set>
#include <vector>

namespace breptopo::detail::imprinting {

struct Chains {
  std::vector<std::vector<EdgeUse>> closed;
  std::vector<Entity> loose_ends;  ///< vertices at which the other edges end or branch
};

/// Orders edges into loops.
Chains chains_of(const BodyEditor& editor, const std::set<EdgeId>& edges);

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/chains.ipp>
#endif
