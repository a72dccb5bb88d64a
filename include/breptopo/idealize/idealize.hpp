#pragma once

#include <breptopo/concepts/boolean.hpp>
#include <breptopo/detail/any_kernel.hpp>
#include <breptopo/idealize/idealization.hpp>
#include <breptopo/idealize/idealize_options.hpp>

#include <span>

namespace breptopo {
namespace detail::idealizing {

/// Does the work of `idealize` on a list of extrusions, for a kernel of any type.
Result<Idealization> idealize(std::span<const Extrusion> extrusions, const Fragmenter& fragment,
                              const IdealizeOptions& options);

/// Does the work of `idealize` on a construction graph, for a kernel of any type.
Result<Idealization> idealize(const ConstructionGraph& graph, const Fragmenter& fragment,
                              IdealizeOptions options);

/// Returns a function that calls the kernel's `fragment`. It refers to both arguments.
template <FragmentingKernel<Body> Kernel>
Fragmenter fragmenter_of(const Kernel& kernel, const Progress& progress) {
  return [&](std::span<const Body* const> shapes, double tolerance) {
    return kernel.fragment(shapes, tolerance, progress);
  };
}

}  // namespace detail::idealizing

/// Returns the connected mid-surface model of a union of extrusions, whose ids are their places in
/// the list.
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

/// Returns the connected mid-surface model of the graph's tree that leaves the least volume solid.
/// Remainders stay solid, with the uncut primitives in them.
///
/// It fails like the overload for extrusions, and also if the graph has no solid or no tree.
template <FragmentingKernel<Body> Kernel>
Result<Idealization> idealize(const ConstructionGraph& graph, const Kernel& kernel,
                              const IdealizeOptions& options = {}) {
  namespace idealizing = detail::idealizing;
  return idealizing::idealize(graph, idealizing::fragmenter_of(kernel, options.progress), options);
}

/// Returns a model in which nothing is idealised, from which to mesh a reference. It fails if the
/// solid lacks geometry.
Result<Idealization> unreduced(const Body& solid);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/idealize/idealize.ipp>
#endif
