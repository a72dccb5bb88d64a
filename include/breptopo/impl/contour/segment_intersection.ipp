#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/segment_intersection.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE SegmentIntersection intersect(const ContourSegment& a, const ContourSegment& b,
                                              const Tolerances& tolerances) {
  namespace planar = detail::planar;
  const double tolerance = tolerances.linear;
  std::vector<double> contacts;
  if (b.distance(a.start) <= tolerance) contacts.push_back(0);
  if (b.distance(a.end) <= tolerance) contacts.push_back(1);
  std::vector<Vec2> candidates = planar::crossings(a, b, tolerance);
  candidates.insert(candidates.end(), {b.start, b.end});
  for (const Vec2& p : candidates)
    if (a.distance(p) <= tolerance) contacts.push_back(std::clamp(a.parameter(p), 0.0, 1.0));
  detail::sort_ascending(contacts);

  SegmentIntersection result;
  const bool may_overlap = a.is_arc() ? planar::same_carrier(a, b, tolerance) : !b.is_arc();
  for (std::size_t first = 0; may_overlap && first < contacts.size();) {
    std::size_t last = first;
    while (last + 1 < contacts.size() &&
           b.distance(a.point((contacts[last] + contacts[last + 1]) / 2)) <= tolerance)
      ++last;
    const ContourSegment shared = a.part(contacts[first], contacts[last]);
    if (shared.length() > tolerance) result.overlaps.push_back(shared);
    first = last + 1;
  }
  for (const double t : contacts) {
    const Vec2 p = a.point(t);
    const auto covers = [&](const ContourSegment& s) { return s.distance(p) <= tolerance; };
    const auto repeats = [&](const Vec2& q) { return planar::distance(p, q) <= tolerance; };
    if (std::ranges::none_of(result.overlaps, covers) &&
        std::ranges::none_of(result.points, repeats))
      result.points.push_back(p);
  }
  return result;
}

}  // namespace breptopo
