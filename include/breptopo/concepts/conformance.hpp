#pragma once

// Checks of the rules that the concepts state and a compiler cannot check. Run them on views of
// valid sample shapes, from the tests of your own adapter. Each check returns the broken rules,
// once each, with the first entity at fault. No check gives a view an id that is out of range, or
// follows a cycle that never ends.

#include <breptopo/concepts/detail/boundary_rules.hpp>
#include <breptopo/concepts/detail/containment_rules.hpp>
#include <breptopo/concepts/detail/geometry_rules.hpp>
#include <breptopo/concepts/rebuild.hpp>

#include <concepts>
#include <vector>

namespace breptopo::conformance {

/// Returns the rules of BoundaryView that a view breaks: ids must be in range, and `next` and
/// `radial` must run in cycles.
template <BoundaryView View>
[[nodiscard]] std::vector<Error> check_boundary(const View& view) {
  detail::BrokenRules rules(ErrorCode::invalid_topology);
  detail::require_known_ids(view, rules);
  if (rules.any()) return rules.take();
  detail::require_loops(view, rules);
  detail::require_radial_cycles(view, rules);
  return rules.take();
}

/// Returns the rules of GeometryView that a view breaks, or first those of `check_boundary`.
///
/// `gap` is how far apart the edges that meet at a vertex may end. `tolerances` go to the view's
/// `same_surface` and `same_curve`. The samples should have no crease within one curve or surface.
template <GeometryView View>
[[nodiscard]] std::vector<Error> check_geometry(const View& view, double gap = 1e-4,
                                                const Tolerances& tolerances = {}) {
  if (std::vector<Error> broken = check_boundary(view); !broken.empty()) return broken;
  detail::BrokenRules rules(ErrorCode::invalid_geometry);
  detail::GeometryRules<View>(view, gap, tolerances, rules).run();
  return rules.take();
}

/// Returns the rules of ContainmentView that a view breaks: the order and kinds of its nodes, and
/// the form of its placements.
template <ContainmentView View>
[[nodiscard]] std::vector<Error> check_containment(const View& view) {
  detail::BrokenRules rules(ErrorCode::invalid_topology);
  const NodeUse root = view.root();
  rules.require(detail::starts_at_zero(view.nodes()), "ids must be numbered from 0");
  rules.require(!root.node || view.nodes().contains(root.node),
                "the root must be null or a node of the view");
  if (rules.any()) return rules.take();
  detail::require_sound_placement(view, root, rules);
  for (const NodeId node : view.nodes()) detail::require_sound_children(view, node, rules);
  return rules.take();
}

/// Returns the rules of ExtractionView that a view breaks, or first those of `check_containment`.
template <ExtractionView View>
[[nodiscard]] std::vector<Error> check_extraction(const View& view) {
  if (std::vector<Error> broken = check_containment(view); !broken.empty()) return broken;
  detail::BrokenRules rules(ErrorCode::invalid_topology);
  for (const NodeId node : view.nodes()) detail::require_extractable(view, node, rules);
  return rules.take();
}

/// Returns the rules of Rebuilder that a kernel breaks, or first those of `check_containment`. The
/// kernel makes every node again from its own children. The results are read through
/// `view_of(shape)`, which must give a ContainmentView.
template <ContainmentView View, Rebuilder Kernel, std::invocable<typename Kernel::Shape> ViewOf>
[[nodiscard]] std::vector<Error> check_rebuilder(const View& view, Kernel& kernel, ViewOf view_of) {
  if (std::vector<Error> broken = check_containment(view); !broken.empty()) return broken;
  detail::BrokenRules rules(ErrorCode::kernel_failure);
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
