#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/detail/any_kernel.hpp>
#include <breptopo/features/construction_graph.hpp>
#include <breptopo/features/decompose_options.hpp>

#include <array>

namespace breptopo {
namespace detail::construction {

/// Does the work of `decompose`, for a kernel of any type.
Result<ConstructionGraph> decompose(const Body& body, const AnyKernel& kernel,
                                    const DecomposeOptions& options);

}  // namespace detail::construction

/// Recovers the ways to build a solid by adding extrusions of lines and arcs.
///
/// What no extrusion explains comes back as remainders. A primitive that the kernel fails on, or
/// that the budget leaves no time for, is kept but not cut out of them. Either way, the primitives
/// and remainders of each tree make up the solid.
/// It fails only on a body that has no solid or lacks geometry, on bad options, or when cancelled.
template <BooleanKernel<Body> Kernel>
Result<ConstructionGraph> decompose(const Body& solid, const Kernel& kernel,
                                    const DecomposeOptions& options = {}) {
  using detail::Operands;
  return detail::construction::decompose(
      solid,
      {[&](Operands shapes, const Progress& progress) { return kernel.unite(shapes, progress); },
       [&](const Body& shape, Operands tools, const Progress& progress) {
         return kernel.subtract(shape, tools, progress);
       },
       [&](const Body& shape, const Body& inner, const Progress& progress) {
         if constexpr (CarvingKernel<Kernel, Body>) {
           return kernel.carve(shape, inner, progress);
         } else {
           const std::array tools{&inner};
           return kernel.subtract(shape, tools, progress);
         }
       }},
      options);
}

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/decompose/decompose.ipp>
#endif
