#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/segment_run.hpp>
#include <breptopo/detail/planar/vectors.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::planar {

BREPTOPO_INLINE bool SegmentRun::absorb(const ContourSegment& next) {
  if (joined_.is_arc() || next.is_arc()) {
    if (joined_.sweep * next.sweep <= 0 || !same_carrier(joined_, next, tolerance_)) return false;
    joined_.sweep += next.sweep;
    joined_.end = next.end;
    return true;
  }
  // Every dropped corner narrows the wedge of directions, so a gentle curve cannot drift flat.
  const Vec2 dropped = joined_.end - joined_.start;
  const double slack = tolerance_ / dropped.norm();
  lowest_ = std::max(lowest_, angle_between(heading_, dropped) - slack);
  highest_ = std::min(highest_, angle_between(heading_, dropped) + slack);
  const double angle = angle_between(heading_, next.end - joined_.start);
  if (angle < lowest_ || angle > highest_ || dropped.dot(next.end - next.start) < 0) return false;
  joined_.end = next.end;
  return true;
}

BREPTOPO_INLINE ContourLoop simplified_loop(ContourLoop loop, double tolerance) {
  std::erase_if(loop, [&](const ContourSegment& s) { return s.length() <= tolerance; });
  const std::size_t count = loop.size();
  std::size_t corner = 0;
  while (corner < count &&
         SegmentRun(loop[(corner + count - 1) % count], tolerance).absorb(loop[corner]))
    ++corner;
  ContourLoop result;
  for (std::size_t i = 0; i < count;) {
    SegmentRun run(loop[(corner + i) % count], tolerance);
    for (++i; i < count && run.absorb(loop[(corner + i) % count]);) ++i;
    result.push_back(run.joined());
    result.back().end = loop[(corner + i) % count].start;
  }
  if (result.size() == 1 && std::abs(result[0].sweep) > half_turn)
    result[0].sweep = std::copysign(full_turn, result[0].sweep);
  return result;
}

}  // namespace breptopo::detail::planar
