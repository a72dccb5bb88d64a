#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/features/construction_graph.hpp>

namespace breptopo {

BREPTOPO_INLINE double ConstructionGraph::remainder_volume() const {
  double left = 0;
  for (const Remainder& remainder : remainders) left += remainder.volume;
  return left;
}

}  // namespace breptopo
