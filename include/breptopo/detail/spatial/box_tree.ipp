#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail {

template <int Dimension>
BoxTree<Dimension>::BoxTree(std::span<const Bounds> boxes) {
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

template <int Dimension>
std::vector<std::size_t> BoxTree<Dimension>::meeting(const Bounds& box, double margin) const {
  Bounds grown = box;
  for (int axis = 0; axis < Dimension; ++axis) {
    grown.min()[axis] -= margin;
    grown.max()[axis] += margin;
  }
  std::vector<std::size_t> found;
  for_each_meeting(grown, [&](std::uint32_t item) { found.push_back(item); });
  sort_ascending(found);
  return found;
}

#ifdef BREPTOPO_COMPILED
template class BoxTree<2>;
template class BoxTree<3>;
template class BoxTree<6>;
#endif

}  // namespace breptopo::detail
