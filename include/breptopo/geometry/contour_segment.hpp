#pragma once

#include <breptopo/core/vector.hpp>

#include <cmath>

namespace breptopo {
namespace detail::planar {

inline Vec2 left_of(const Vec2& v) { return {-v.y(), v.x()}; }
inline double angle_of(const Vec2& v) { return std::atan2(v.y(), v.x()); }
inline Vec2 unit_at(double angle) { return {std::cos(angle), std::sin(angle)}; }
double distance(const Vec2& a, const Vec2& b);
/// Anticlockwise, from -pi to pi.
double angle_between(const Vec2& from, const Vec2& to);
Box2 grown(const Box2& box, double margin);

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
  static ContourSegment arc(const Vec2& pivot, const Vec2& from, double angle);
  /// The arc through three distinct points, or the line if they are collinear.
  static ContourSegment through(const Vec2& from, const Vec2& via, const Vec2& to);

  bool is_arc() const { return sweep != 0; }
  /// Of an arc.
  double radius() const;
  double length() const;
  /// Positive where the segment turns left.
  double curvature() const { return is_arc() ? std::copysign(1 / radius(), sweep) : 0; }

  /// Beyond 0 and 1 this continues along the line or circle.
  Vec2 point(double t) const;
  /// The unit direction of travel.
  Vec2 tangent(double t) const;
  /// The parameter of the nearest point of the whole line or circle; on a circle, the one
  /// nearest to 1/2.
  double parameter(const Vec2& p) const;
  /// From `p` to the nearest point of the segment.
  double distance(const Vec2& p) const;
  /// How far `p` lies to the left of the whole line or circle.
  double offset(const Vec2& p) const;

  ContourSegment reversed() const { return {end, start, center, -sweep}; }
  /// The stretch between two parameters.
  ContourSegment part(double from, double to) const {
    return {point(from), point(to), center, sweep * (to - from)};
  }
  /// The tight bounding box.
  Box2 box() const;
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/contour_segment.ipp>
#endif
