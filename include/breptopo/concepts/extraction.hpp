#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/core/result.hpp>

#include <concepts>
#include <vector>

namespace breptopo {

/// A containment graph that also answers the two geometric questions that extraction asks.
///
/// Only the root and the children of compounds may be placed. A kernel that places deeper shapes
/// gives a node to each place.
template <class View>
concept ExtractionView = ContainmentView<View> && requires(const View& view, NodeId node) {
  // Returns whether an edge has no length.
  { view.is_degenerate(node) } -> std::same_as<bool>;
  // Returns, for each child of a face or solid, whether it goes round a hole or cavity. It is
  // called only where several children bound the node, and one of them is lost or opened.
  { view.holes(node) } -> std::same_as<Result<std::vector<bool>>>;
};

}  // namespace breptopo
