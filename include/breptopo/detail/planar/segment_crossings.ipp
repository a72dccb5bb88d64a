#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace breptopo::detail::planar {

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

}  // namespace breptopo::detail::planar
