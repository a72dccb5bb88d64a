#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

BREPTOPO_INLINE BoxTree<2> segment_tree(const std::vector<ContourSegment>& segments) {
  std::vector<Box2> boxes(segments.size());
  std::ranges::transform(segments, boxes.begin(), &ContourSegment::box);
  return BoxTree<2>(boxes);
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
  // Half 0 starts at the bottom of the circle, and a whole turn more keeps the number positive.
  constexpr double half_offset = 2.5;
  const double first = angle_of(arc.start - arc.center) / half_turn + half_offset;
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
  boxes_ = BoxTree<2>(boxes);
}

BREPTOPO_INLINE int LoopIndex::winding(std::size_t loop, const Vec2& p) const {
  const Box2 ray(p, Vec2(std::numeric_limits<double>::max(), p.y()));
  int sum = 0;
  for (const std::size_t i : segments_[loop].meeting(ray)) sum += ray_crossings(loops_[loop][i], p);
  return sum;
}

}  // namespace breptopo::detail::planar
