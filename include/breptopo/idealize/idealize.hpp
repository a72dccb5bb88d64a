#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/detail/any_kernel.hpp>
#include <breptopo/idealize/idealization.hpp>
#include <breptopo/idealize/idealize_options.hpp>

#include <span>

namespace breptopo {
namespace detail::idealizing {

Result<Idealization> idealize(std::span<const Extrusion> extrusions, const Fragmenter& fragment,
                              const IdealizeOptions& options);

/// What joins and promotions make of a tree shows only when it is built, so the first few are.
Result<Idealization> idealize(const ConstructionGraph& graph, const Fragmenter& fragment,
                              IdealizeOptions options);

template <FragmentingKernel<Body> Kernel>
Fragmenter fragmenter_of(const Kernel& kernel, const Progress& progress) {
  return [&](std::span<const Body* const> shapes, double tolerance) {
    return kernel.fragment(shapes, tolerance, progress);
  };
}

}  // namespace detail::idealizing

/// The connected mid-surface model of a union of extrusions, whose ids are their places in the
/// list.
///
/// Every interface is checked to be a shared edge or vertex of the result. A primitive that is not
/// slender, or cannot be joined, stays a volume, with the reason. It fails on a bad extrusion or
/// option, when cancelled, and with `kernel_failure` if what the kernel returns proves wrong.
template <FragmentingKernel<Body> Kernel>
Result<Idealization> idealize(std::span<const Extrusion> extrusions, const Kernel& kernel,
                              const IdealizeOptions& options = {}) {
  namespace idealizing = detail::idealizing;
  return idealizing::idealize(extrusions, idealizing::fragmenter_of(kernel, options.progress),
                              options);
}

/// As above, for the tree of a construction graph that leaves the least volume. Remainders stay
/// solid, with the uncut primitives in them.
template <FragmentingKernel<Body> Kernel>
Result<Idealization> idealize(const ConstructionGraph& graph, const Kernel& kernel,
                              const IdealizeOptions& options = {}) {
  namespace idealizing = detail::idealizing;
  return idealizing::idealize(graph, idealizing::fragmenter_of(kernel, options.progress), options);
}

/// A solid with nothing idealised, from which to mesh a reference. Fails if it lacks geometry.
Result<Idealization> unreduced(const Body& solid);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/idealize/idealize.ipp>
#endif
