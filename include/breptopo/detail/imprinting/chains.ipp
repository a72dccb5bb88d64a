#pragma once

#include <breptopo/detail/imprinting/chains.hpp>
#include <breptopo/detail/linkage.hpp>

#include <set>
#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE Chains chains_of(const BodyEditor& editor, const std::set<EdgeId>& edges) {
  Chains chains;
  std::set<EdgeId> waiting = edges;
  while (!waiting.empty()) {
    const EdgeId first = *waiting.begin();
    std::vector<EdgeUse> uses;
    for (EdgeUse use{first}; waiting.erase(use.edge) != 0;) {
      uses.push_back(use);
      const bool forward = use.orientation == Orientation::forward;
      const VertexId joint = forward ? editor.end(use.edge) : editor.start(use.edge);
      std::vector<EdgeId> met;
      for (const EdgeId edge : joint ? editor.edges(joint) : std::span<const EdgeId>()) {
        if (edges.contains(edge)) met.push_back(edge);
        if (met.size() > 2) break;
      }
      if (joint && met.size() != 2) {
        chains.loose_ends.emplace_back(joint);
      } else if (joint == editor.start(first)) {
        chains.closed.push_back(uses);
      } else {
        use.edge = met[0] == use.edge ? met[1] : met[0];
        use.orientation =
            editor.start(use.edge) == joint ? Orientation::forward : Orientation::reversed;
      }
    }
  }
  return chains;
}

}  // namespace breptopo::detail::imprinting
