#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/contour_index.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

BREPTOPO_INLINE RectangleTree::RectangleTree(const std::vector<Box2>& boxes) {
  if (boxes.empty()) return;
  std::vector<Node> leaves;
  leaves.reserve(boxes.size());
  for (const Box2& b : boxes)
    leaves.push_back({{b.min().x(), b.min().y()}, {b.max().x(), b.max().y()}, leaves.size()});
  nodes_.resize(4 * boxes.size());
  std::vector<std::array<std::size_t, 3>> pending = {{1, 0, boxes.size()}};
  while (!pending.empty()) {
    const auto [index, first, last] = pending.back();
    pending.pop_back();
    Node& node = nodes_[index] = leaves[first];
    if (last - first == 1) continue;
    for (std::size_t i = first + 1; i < last; ++i) node.extend(leaves[i]);
    const std::size_t axis = node.high[0] - node.low[0] < node.high[1] - node.low[1] ? 1 : 0;
    const std::size_t middle = (first + last) / 2;
    std::nth_element(leaves.data() + first, leaves.data() + middle, leaves.data() + last,
                     [axis](const Node& a, const Node& b) {
                       return std::pair(a.low[axis] + a.high[axis], a.item) <
                              std::pair(b.low[axis] + b.high[axis], b.item);
                     });
    pending.push_back({2 * index, first, middle});
    pending.push_back({2 * index + 1, middle, last});
  }
}

BREPTOPO_INLINE std::vector<std::size_t> RectangleTree::near(const Box2& box, double margin) const {
  const double left = box.min().x() - margin;
  const double right = box.max().x() + margin;
  const double bottom = box.min().y() - margin;
  const double top = box.max().y() + margin;
  std::vector<std::size_t> found;
  for (std::size_t index = nodes_.empty() ? 0 : 1; index != 0;) {
    const Node& node = nodes_[index];
    const bool meets = node.low[0] <= right && node.high[0] >= left && node.low[1] <= top &&
                       node.high[1] >= bottom;
    if (meets && node.item == none) {
      index *= 2;
      continue;
    }
    if (meets) found.push_back(node.item);
    while (index % 2 == 1) index /= 2;
    if (index != 0) ++index;
  }
  std::ranges::sort(found);
  return found;
}

BREPTOPO_INLINE RectangleTree segment_tree(const std::vector<ContourSegment>& segments) {
  std::vector<Box2> boxes(segments.size());
  std::ranges::transform(segments, boxes.begin(), &ContourSegment::box);
  return RectangleTree(boxes);
}

BREPTOPO_INLINE ContourLoop welded(ContourLoop loop) {
  for (std::size_t i = 0; i < loop.size(); ++i) loop[i].end = loop[(i + 1) % loop.size()].start;
  return loop;
}

BREPTOPO_INLINE int ray_crossings(const ContourSegment& s, const Vec2& p) {
  const auto rise = [&](double from, double to) { return int{to > p.y()} - int{from > p.y()}; };
  if (!s.is_arc()) {
    const int sense = rise(s.start.y(), s.end.y());
    return sense != 0 && sense * cross(s.end - s.start, p - s.start) > 0 ? sense : 0;
  }
  // Walk the arc anticlockwise through the circle's right (even) and left (odd) halves.
  const ContourSegment arc = s.sweep > 0 ? s : s.reversed();
  const double r = arc.radius();
  const double height = p.y() - arc.center.y();
  const double half_chord = std::sqrt(std::max(0.0, r * r - height * height));
  const double first = angle_of(arc.start - arc.center) / half_turn + 2.5;
  const auto last_half = static_cast<int>(first + arc.sweep / half_turn);
  int count = 0;
  double from = arc.start.y();
  for (auto half = static_cast<int>(first); half <= last_half; ++half) {
    const double side = half % 2 == 0 ? 1 : -1;
    const double to = half == last_half ? arc.end.y() : arc.center.y() + side * r;
    if (arc.center.x() + side * half_chord > p.x()) count += rise(from, to);
    from = to;
  }
  return s.sweep > 0 ? count : -count;
}

BREPTOPO_INLINE LoopIndex::LoopIndex(std::vector<ContourLoop> loops) : loops_(std::move(loops)) {
  std::vector<Box2> boxes;
  for (ContourLoop& loop : loops_) {
    loop = welded(std::move(loop));
    boxes.push_back(bounding_box(loop));
    segments_.push_back(segment_tree(loop));
  }
  boxes_ = RectangleTree(boxes);
}

BREPTOPO_INLINE int LoopIndex::winding(std::size_t loop, const Vec2& p) const {
  const Box2 ray(p, Vec2(std::numeric_limits<double>::max(), p.y()));
  int sum = 0;
  for (const std::size_t i : segments_[loop].near(ray)) sum += ray_crossings(loops_[loop][i], p);
  return sum;
}

}  // namespace breptopo::detail::planar
