#pragma once

#include <breptopo/core/vector.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace breptopo {

namespace detail::planar {

inline constexpr double half_turn = std::numbers::pi;
inline constexpr double full_turn = 2 * std::numbers::pi;

inline double cross(const Vec2& a, const Vec2& b) { return a.x() * b.y() - a.y() * b.x(); }
inline Vec2 left_of(const Vec2& v) { return {-v.y(), v.x()}; }
inline double angle_of(const Vec2& v) { return std::atan2(v.y(), v.x()); }
inline Vec2 unit_at(double angle) { return {std::cos(angle), std::sin(angle)}; }
inline double distance(const Vec2& a, const Vec2& b) {
  const double x = a.x() - b.x();
  const double y = a.y() - b.y();
  return std::sqrt(x * x + y * y);
}
/// Anticlockwise, from -pi to pi.
inline double angle_between(const Vec2& from, const Vec2& to) {
  return std::atan2(cross(from, to), from.dot(to));
}
inline Box2 grown(const Box2& box, double margin) {
  return {Vec2(box.min().x() - margin, box.min().y() - margin),
          Vec2(box.max().x() + margin, box.max().y() + margin)};
}

}  // namespace detail::planar

/// A directed line segment or circular arc in the plane. Its parameter runs from 0 to 1.
struct ContourSegment {
  Vec2 start = Vec2::Zero();
  Vec2 end = Vec2::Zero();
  Vec2 center = Vec2::Zero();  ///< of an arc
  double sweep = 0;            ///< in radians, anticlockwise if positive; 0 for a line

  /// The line from `from` to `to`.
  static ContourSegment line(const Vec2& from, const Vec2& to) { return {from, to}; }
  /// The arc that `from` traces when turned by `angle` about `pivot`; 2 pi gives a full circle.
  static ContourSegment arc(const Vec2& pivot, const Vec2& from, double angle) {
    const bool full = std::abs(angle) == detail::planar::full_turn;
    return {from, full ? from : Vec2(pivot + Eigen::Rotation2Dd(angle) * (from - pivot)), pivot,
            angle};
  }
  /// The arc through three distinct points, or the line if they are collinear.
  static ContourSegment through(const Vec2& from, const Vec2& via, const Vec2& to) {
    const double turn = detail::planar::angle_between(via - from, to - via);
    if (std::abs(std::sin(turn)) < 1e-9) return line(from, to);
    const Vec2 pivot = (from + to + detail::planar::left_of(to - from) / std::tan(turn)) / 2;
    return {from, to, pivot, 2 * turn};
  }

  bool is_arc() const { return sweep != 0; }
  /// Of an arc.
  double radius() const { return detail::planar::distance(start, center); }
  double length() const {
    return is_arc() ? radius() * std::abs(sweep) : detail::planar::distance(start, end);
  }
  /// Positive where the segment turns left.
  double curvature() const { return is_arc() ? std::copysign(1 / radius(), sweep) : 0; }

  /// Beyond 0 and 1 this continues along the line or circle.
  Vec2 point(double t) const {
    if (t == 0) return start;
    if (t == 1) return end;
    if (!is_arc()) return start + t * (end - start);
    return center + Eigen::Rotation2Dd(t * sweep) * (start - center);
  }
  /// The unit direction of travel.
  Vec2 tangent(double t) const {
    if (!is_arc()) return (end - start).normalized();
    return detail::planar::left_of(point(t) - center) * curvature();
  }
  /// The parameter of the nearest point of the whole line or circle; on a circle, the one
  /// nearest to 1/2.
  double parameter(const Vec2& p) const {
    using detail::planar::angle_of;
    if (is_arc()) {
      const double from_middle = angle_of(p - center) - angle_of(start - center) - sweep / 2;
      return 0.5 + std::remainder(from_middle, detail::planar::full_turn) / sweep;
    }
    const Vec2 along = end - start;
    const double squared = along.squaredNorm();
    return squared > 0 ? along.dot(p - start) / squared : 0;
  }
  /// From `p` to the nearest point of the segment.
  double distance(const Vec2& p) const {
    return detail::planar::distance(p, point(std::clamp(parameter(p), 0.0, 1.0)));
  }
  /// How far `p` lies to the left of the whole line or circle.
  double offset(const Vec2& p) const {
    if (!is_arc()) return detail::planar::cross(tangent(0), p - start);
    return (sweep > 0 ? 1 : -1) * (radius() - detail::planar::distance(p, center));
  }

  ContourSegment reversed() const { return {end, start, center, -sweep}; }
  /// The stretch between two parameters.
  ContourSegment part(double from, double to) const {
    return {point(from), point(to), center, sweep * (to - from)};
  }
  /// The tight bounding box.
  Box2 box() const {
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
};

}  // namespace breptopo
