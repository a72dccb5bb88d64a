#pragma once

// What the concepts promise and a compiler cannot check. Run these on views of sound sample shapes,
// from the tests of your own adapter. Each returns the broken rules, once each, with the first
// entity at fault. None hands a view an id that is out of range, or follows a cycle that never
// ends.

#include <breptopo/concepts/detail/boundary_rules.hpp>
#include <breptopo/concepts/detail/containment_rules.hpp>
#include <breptopo/concepts/detail/geometry_rules.hpp>
#include <breptopo/concepts/rebuild.hpp>

#include <concepts>
#include <vector>

namespace breptopo::conformance {

template <BoundaryView View>
[[nodiscard]] std::vector<Error> check_boundary(const View& view) {
  detail::Breaches rules(ErrorCode::invalid_topology);
  detail::require_known_ids(view, rules);
  if (rules.any()) return rules.take();
  detail::require_loops(view, rules);
  detail::require_radial_cycles(view, rules);
  return rules.take();
}

/// Includes `check_boundary`. `gap` is how far apart the edges that meet at a vertex may end. The
/// samples should have no crease within one curve or surface.
template <GeometryView View>
[[nodiscard]] std::vector<Error> check_geometry(const View& view, double gap = 1e-4) {
  if (std::vector<Error> broken = check_boundary(view); !broken.empty()) return broken;
  detail::Breaches rules(ErrorCode::invalid_geometry);
  detail::GeometryRules<View>(view, gap, rules).run();
  return rules.take();
}

template <ContainmentView View>
[[nodiscard]] std::vector<Error> check_containment(const View& view) {
  detail::Breaches rules(ErrorCode::invalid_topology);
  const NodeUse root = view.root();
  rules.require(detail::starts_at_zero(view.nodes()), "ids must be numbered from 0");
  rules.require(!root.node || view.nodes().contains(root.node),
                "the root must be null or a node of the view");
  if (rules.any()) return rules.take();
  detail::require_sound_placement(view, root, rules);
  for (const NodeId node : view.nodes()) detail::require_sound_children(view, node, rules);
  return rules.take();
}

/// Includes `check_containment`.
template <ExtractionView View>
[[nodiscard]] std::vector<Error> check_extraction(const View& view) {
  if (std::vector<Error> broken = check_containment(view); !broken.empty()) return broken;
  detail::Breaches rules(ErrorCode::invalid_topology);
  for (const NodeId node : view.nodes()) detail::require_extractable(view, node, rules);
  return rules.take();
}

/// Includes `check_containment`. It has the kernel make every node again from its own children, and
/// looks at the results through `view_of(shape)`, which must give a ContainmentView.
template <ContainmentView View, Rebuilder Kernel, std::invocable<typename Kernel::Shape> ViewOf>
[[nodiscard]] std::vector<Error> check_rebuilder(const View& view, Kernel& kernel, ViewOf view_of) {
  if (std::vector<Error> broken = check_containment(view); !broken.empty()) return broken;
  detail::Breaches rules(ErrorCode::kernel_failure);
  const auto is_made_as = [&](NodeUse use, const typename Kernel::Shape& shape) {
    return detail::is_made_as(view, use, view_of(shape));
  };
  for (const NodeId node : view.nodes()) {
    rules.require(is_made_as({node}, kernel.keep(node)),
                  "keep(node) must give that node, forward and not placed", node);
    std::vector<typename Kernel::Shape> children;
    for_each_child(view, node, [&](NodeUse use) {
      children.push_back(kernel.place(kernel.keep(use.node), use));
      rules.require(is_made_as(use, children.back()),
                    "place must turn and place a shape as the use says", use.node);
    });
    rules.require(is_made_as({node}, kernel.make(view.kind(node), node, children)),
                  "make must give a shape of that kind, with those children in order", node);
  }
  return rules.take();
}

}  // namespace breptopo::conformance
