#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/segment_intersection.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo {
namespace detail::planar {

BREPTOPO_INLINE bool concentric(const ContourSegment& a, const ContourSegment& b,
                                double tolerance) {
  return a.is_arc() && b.is_arc() && distance(a.center, b.center) <= tolerance;
}

BREPTOPO_INLINE bool same_carrier(const ContourSegment& a, const ContourSegment& b,
                                  double tolerance) {
  if (a.is_arc() || b.is_arc())
    return concentric(a, b, tolerance) && std::abs(a.radius() - b.radius()) <= tolerance;
  const bool a_longer = a.length() >= b.length();
  const ContourSegment& longer = a_longer ? a : b;
  const ContourSegment& shorter = a_longer ? b : a;
  return std::abs(longer.offset(shorter.start)) <= tolerance &&
         std::abs(longer.offset(shorter.end)) <= tolerance;
}

inline std::vector<Vec2> line_meets_circle(const ContourSegment& line, const ContourSegment& arc,
                                           double tolerance) {
  const Vec2 foot = line.point(line.parameter(arc.center));
  const double depth = arc.radius() - distance(foot, arc.center);
  if (depth < -tolerance) return {};
  if (depth <= tolerance) return {foot};
  const Vec2 half_chord = line.tangent(0) * std::sqrt(depth * (2 * arc.radius() - depth));
  return {foot - half_chord, foot + half_chord};
}

inline std::vector<Vec2> circle_meets_circle(const ContourSegment& a, const ContourSegment& b,
                                             double tolerance) {
  const double apart = distance(a.center, b.center);
  const double ra = a.radius();
  const double rb = b.radius();
  const double depth = std::min(ra + rb - apart, apart - std::abs(ra - rb));
  if (apart <= tolerance || depth < -tolerance) return {};
  const Vec2 axis = (b.center - a.center) / apart;
  const double along = (apart + (ra - rb) * (ra + rb) / apart) / 2;
  if (depth <= tolerance) return {Vec2(a.center + std::copysign(ra, along) * axis)};
  const Vec2 foot = a.center + along * axis;
  const Vec2 half_chord = left_of(axis) * std::sqrt(std::max(0.0, (ra - along) * (ra + along)));
  return {foot - half_chord, foot + half_chord};
}

BREPTOPO_INLINE std::vector<Vec2> carrier_crossings(const ContourSegment& a,
                                                    const ContourSegment& b, double tolerance) {
  if (a.is_arc() && b.is_arc()) return circle_meets_circle(a, b, tolerance);
  if (a.is_arc()) return line_meets_circle(b, a, tolerance);
  if (b.is_arc()) return line_meets_circle(a, b, tolerance);
  const double from = b.offset(a.start);
  const double to = b.offset(a.end);
  if (from == to || same_carrier(a, b, tolerance)) return {};
  return {a.point(from / (from - to))};
}

BREPTOPO_INLINE std::vector<Vec2> crossings(const ContourSegment& a, const ContourSegment& b,
                                            double tolerance) {
  std::vector<Vec2> points = carrier_crossings(a, b, tolerance);
  std::erase_if(points, [&](const Vec2& p) {
    return !(a.distance(p) <= tolerance && b.distance(p) <= tolerance);
  });
  return points;
}

}  // namespace detail::planar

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
