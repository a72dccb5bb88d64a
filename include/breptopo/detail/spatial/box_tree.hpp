#pragma once

#include <breptopo/core/vector.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo::detail {

/// A balanced hierarchy over boxes, which are known by their positions in the list given.
template <int Dimension>
class BoxTree {
 public:
  using Bounds = Eigen::AlignedBox<double, Dimension>;

  BoxTree() = default;

  /// Builds the tree. Empty boxes are never found.
  explicit BoxTree(std::span<const Bounds> boxes);

  /// Visits each box that passes `test`, which must also pass any box that contains such a box.
  template <class Test, class Visit>
  void for_each(Test test, Visit visit) const {
    for (std::size_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      const bool passes = test(node.box);
      if (passes && node.size == 1) visit(node.item);
      at += passes ? 1 : node.size;
    }
  }

  /// Calls `visit(position)` for each box that meets `box`.
  template <class Visit>
  void for_each_meeting(const Bounds& box, Visit visit) const {
    for_each([&](const Bounds& other) { return other.intersects(box); }, visit);
  }

  /// Returns the positions of the boxes within `margin` of `box` along every axis, ascending.
  [[nodiscard]] std::vector<std::size_t> meeting(const Bounds& box, double margin = 0) const;

  [[nodiscard]] Bounds bounds() const { return nodes_.empty() ? Bounds() : nodes_.front().box; }

 private:
  struct Node {
    Bounds box;
    std::uint32_t item = 0;
    std::uint32_t size = 1;  // of its subtree
  };
  std::vector<Node> nodes_;
};

#ifdef BREPTOPO_COMPILED
extern template class BoxTree<2>;
extern template class BoxTree<3>;
extern template class BoxTree<6>;
#endif

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/box_tree.ipp>
#endif
