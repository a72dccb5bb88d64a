#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/features/construction_tree.hpp>

#include <cstddef>
#include <vector>

namespace breptopo {

/// Returns the solids of a tree: its primitives in the order of adding, and then its remainders. It
/// fails if the tree is not of this graph, or if a primitive is not valid.
Result<std::vector<Body>> solids_of(const ConstructionGraph& graph, const ConstructionTree& tree);

/// Builds a tree's solid anew from its primitives and remainders, with one Boolean. Change the
/// graph's primitives first to get a changed solid, or drop the last steps to get a simpler one.
/// A tree that has all the remainders gains nothing from uncut primitives, which are then left out.
/// It fails where `solids_of` or the kernel does.
template <BooleanKernel<Body> Kernel>
Result<Body> replay(const ConstructionGraph& graph, const ConstructionTree& tree,
                    const Kernel& kernel, const Progress& progress = {}) {
  Result<std::vector<Body>> solids = solids_of(graph, tree);
  if (!solids) return solids.error();
  const std::vector<PrimitiveId> ids = tree.primitives();
  const bool has_remainders = solids->size() - ids.size() == graph.remainders.size();
  std::vector<const Body*> operands;
  for (std::size_t i = 0; i < solids->size(); ++i)
    if (i >= ids.size() || !has_remainders || !graph.is_uncut(ids[i]))
      operands.push_back(&(*solids)[i]);
  if (operands.size() < 2) return operands.empty() ? Body() : *operands.front();
  return kernel.unite(operands, progress);
}

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/decompose/replay.ipp>
#endif
