#pragma once

#include <breptopo/core/vector.hpp>

#include <cmath>

namespace breptopo {

/// A directed line segment or circular arc in the plane. Its parameter runs from 0 to 1.
struct ContourSegment {
  Vec2 start = Vec2::Zero();   ///< the point at parameter 0
  Vec2 end = Vec2::Zero();     ///< the point at parameter 1
  Vec2 center = Vec2::Zero();  ///< the centre of an arc; a line ignores it
  double sweep = 0;            ///< in radians, anticlockwise if positive; 0 for a line

  /// Returns the line from `from` to `to`.
  static ContourSegment line(const Vec2& from, const Vec2& to) { return {from, to}; }
  /// Returns the arc that `from` traces when turned by `angle` about `pivot`; 2 pi gives a full
  /// circle.
  static ContourSegment arc(const Vec2& pivot, const Vec2& from, double angle);
  /// Returns the arc through three distinct points, or the line if they are collinear.
  static ContourSegment through(const Vec2& from, const Vec2& via, const Vec2& to);

  /// Returns whether this is an arc, not a line.
  bool is_arc() const { return sweep != 0; }
  /// Returns the radius. The segment must be an arc.
  double radius() const;
  /// Returns the length along the line or arc.
  double length() const;
  /// Returns the signed curvature, which is positive where the segment turns left.
  double curvature() const { return is_arc() ? std::copysign(1 / radius(), sweep) : 0; }

  /// Returns the point at a parameter. Beyond 0 and 1 it continues along the line or circle.
  Vec2 point(double t) const;
  /// Returns the unit direction of travel.
  Vec2 tangent(double t) const;
  /// Returns the parameter of the nearest point of the whole line or circle; on a circle, the one
  /// nearest to 1/2.
  double parameter(const Vec2& p) const;
  /// Returns the distance from `p` to the nearest point of the segment.
  double distance(const Vec2& p) const;
  /// Returns how far `p` lies to the left of the whole line or circle.
  double offset(const Vec2& p) const;

  /// Returns the same segment, run from its end to its start.
  ContourSegment reversed() const { return {end, start, center, -sweep}; }
  /// Returns the stretch between two parameters.
  ContourSegment part(double from, double to) const {
    return {point(from), point(to), center, sweep * (to - from)};
  }
  /// Returns the tight bounding box.
  Box2 box() const;
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/contour_segment.ipp>
#endif
