#pragma once

#include <breptopo/core/vector.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// A balanced hierarchy over boxes, which are known by their positions in the list given.
template <int Dimension>
class BoxTree {
 public:
  using Bounds = Eigen::AlignedBox<double, Dimension>;

  BoxTree() = default;

  /// Empty boxes are never found.
  explicit BoxTree(std::span<const Bounds> boxes) {
    std::vector<std::uint32_t> items;
    for (std::uint32_t i = 0; i < boxes.size(); ++i) {
      if (!boxes[i].isEmpty()) items.push_back(i);
    }
    if (items.empty()) return;
    // The nodes lie in depth-first order, so a subtree of n leaves takes 2n - 1 places.
    nodes_.reserve(2 * items.size() - 1);
    std::vector<std::span<std::uint32_t>> pending{items};
    while (!pending.empty()) {
      const std::span<std::uint32_t> run = pending.back();
      pending.pop_back();
      Node node{{}, run.front(), static_cast<std::uint32_t>(2 * run.size() - 1)};
      Bounds corners;
      for (const std::uint32_t item : run) {
        node.box.extend(boxes[item]);
        corners.extend(boxes[item].min());
      }
      nodes_.push_back(node);
      if (run.size() == 1) continue;
      int axis = 0;
      corners.sizes().maxCoeff(&axis);
      const std::size_t half = run.size() / 2;
      std::nth_element(run.begin(), run.begin() + half, run.end(), [&](auto a, auto b) {
        return std::pair(boxes[a].min()[axis], a) < std::pair(boxes[b].min()[axis], b);
      });
      pending.insert(pending.end(), {run.subspan(half), run.first(half)});
    }
  }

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

  template <class Visit>
  void for_each_meeting(const Bounds& box, Visit visit) const {
    for_each([&](const Bounds& other) { return other.intersects(box); }, visit);
  }

  [[nodiscard]] Bounds bounds() const { return nodes_.empty() ? Bounds() : nodes_.front().box; }

 private:
  struct Node {
    Bounds box;
    std::uint32_t item = 0;
    std::uint32_t size = 1;  // of its subtree
  };
  std::vector<Node> nodes_;
};

}  // namespace breptopo::detail
