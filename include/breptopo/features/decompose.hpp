#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/features/construction_tree.hpp>
#include <breptopo/features/decompose_options.hpp>
#include <breptopo/features/detail/construction/decomposer.hpp>

namespace breptopo {

/// Recovers the ways to build a solid by adding extrusions of lines and arcs.
///
/// What no extrusion explains comes back as remainders, and so does whatever the kernel fails on or
/// the budget leaves undone: the primitives and remainders of each tree always make up the solid.
/// It fails only on a body that has no solid or lacks geometry, on bad options, or when cancelled.
template <BooleanKernel<Body> Kernel>
Result<ConstructionGraph> decompose(const Body& solid, const Kernel& kernel,
                                    const DecomposeOptions& options = {}) {
  using detail::construction::Operands;
  return detail::construction::decompose(
      solid,
      {[&](Operands shapes, const Progress& progress) { return kernel.unite(shapes, progress); },
       [&](const Body& shape, Operands tools, const Progress& progress) {
         return kernel.subtract(shape, tools, progress);
       }},
      options);
}

}  // namespace breptopo
