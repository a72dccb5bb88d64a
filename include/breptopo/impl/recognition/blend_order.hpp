#pragma once

#include <breptopo/impl/recognition/strips.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace breptopo::detail::recognition {

/// Sets the order of making. Where chains roll on each other in a cycle, as the halves of an S do,
/// the one with the largest radius is taken to be the oldest, and stops rolling on the next.
inline void put_in_order(IdArray<BlendChainId, BlendChain>& chains) {
  enum State : int { unseen, on_path, done };
  IdArray<BlendChainId, int> states(chains.size(), unseen);
  IdArray<BlendChainId, int> followed(chains.size(), 0);  // how many of `rolls_on` are done
  std::vector<BlendChainId> path;

  const auto break_cycle = [&](BlendChainId start) {
    std::size_t oldest = path.size() - 1;
    for (std::size_t i = oldest; path[i] != start;) {
      --i;
      if (is_within(chains[path[oldest]].radius.high, chains[path[i]].radius.high)) oldest = i;
    }
    for (; path.size() > oldest + 1; path.pop_back()) states[path.back()] = unseen;
    std::vector<BlendChainId>& supports = chains[path.back()].rolls_on;
    supports.erase(supports.begin() + followed[path.back()]);
  };

  for (const BlendChainId root : chains.ids()) {
    if (states[root] == unseen) path.push_back(root);
    while (!path.empty()) {
      const BlendChainId id = path.back();
      BlendChain& chain = chains[id];
      states[id] = on_path;
      if (followed[id] == std::ssize(chain.rolls_on)) {
        states[id] = done;
        path.pop_back();
        continue;
      }
      const BlendChainId support = chain.rolls_on[followed[id]];
      if (states[support] == done) {
        chain.order = std::max(chain.order, chains[support].order + 1);
        ++followed[id];
      } else if (states[support] == unseen) {
        path.push_back(support);
      } else {
        break_cycle(support);
      }
    }
  }
}

}  // namespace breptopo::detail::recognition
