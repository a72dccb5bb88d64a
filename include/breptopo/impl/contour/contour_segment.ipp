#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_segment.hpp>

#include <algorithm>
#include <cmath>

namespace breptopo {

BREPTOPO_INLINE ContourSegment ContourSegment::arc(const Vec2& pivot, const Vec2& from,
                                                   double angle) {
  const bool full = std::abs(angle) == detail::full_turn;
  return {from, full ? from : Vec2(pivot + Eigen::Rotation2Dd(angle) * (from - pivot)), pivot,
          angle};
}

BREPTOPO_INLINE ContourSegment ContourSegment::through(const Vec2& from, const Vec2& via,
                                                       const Vec2& to) {
  const double turn = detail::planar::angle_between(via - from, to - via);
  if (std::abs(std::sin(turn)) < detail::computed_angle) return line(from, to);
  const Vec2 pivot = (from + to + detail::planar::left_of(to - from) / std::tan(turn)) / 2;
  return {from, to, pivot, 2 * turn};
}

BREPTOPO_INLINE double ContourSegment::radius() const {
  return detail::planar::distance(start, center);
}

BREPTOPO_INLINE double ContourSegment::length() const {
  return is_arc() ? radius() * std::abs(sweep) : detail::planar::distance(start, end);
}

BREPTOPO_INLINE Vec2 ContourSegment::point(double t) const {
  if (t == 0) return start;
  if (t == 1) return end;
  if (!is_arc()) return start + t * (end - start);
  return center + Eigen::Rotation2Dd(t * sweep) * (start - center);
}

BREPTOPO_INLINE Vec2 ContourSegment::tangent(double t) const {
  if (!is_arc()) return (end - start).normalized();
  return detail::planar::left_of(point(t) - center) * curvature();
}

BREPTOPO_INLINE double ContourSegment::parameter(const Vec2& p) const {
  using detail::planar::angle_of;
  if (is_arc()) {
    const double from_middle = angle_of(p - center) - angle_of(start - center) - sweep / 2;
    return 0.5 + detail::shortest_offset(from_middle, detail::full_turn) / sweep;
  }
  const Vec2 along = end - start;
  const double squared = along.squaredNorm();
  return squared > 0 ? along.dot(p - start) / squared : 0;
}

BREPTOPO_INLINE double ContourSegment::distance(const Vec2& p) const {
  return detail::planar::distance(p, point(std::clamp(parameter(p), 0.0, 1.0)));
}

BREPTOPO_INLINE double ContourSegment::offset(const Vec2& p) const {
  if (!is_arc()) return detail::cross(tangent(0), p - start);
  return (sweep > 0 ? 1 : -1) * (radius() - detail::planar::distance(p, center));
}

BREPTOPO_INLINE Box2 ContourSegment::box() const {
  Box2 result(start);
  result.extend(end);
  if (!is_arc()) return result;
  const double r = radius();
  for (const Vec2& reach : {Vec2(r, 0), Vec2(0, r), Vec2(-r, 0), Vec2(0, -r)}) {
    const Vec2 extreme = center + reach;
    if (std::abs(parameter(extreme) - 0.5) <= 0.5) result.extend(extreme);
  }
  return result;
}

}  // namespace breptopo
