#pragma once

#include <breptopo/geometry/types.hpp>

namespace breptopo::detail::geo {

/// Returns the distance that rounding alone can put between points near this one.
inline double noise_near(const Vec3& point) {
  // An evaluation loses some tens of units in the last place.
  constexpr double relative_rounding = 1e-14;
  return relative_rounding * (1 + point.norm());
}

/// Returns an interval with its infinite ends cut off where the curve is far from `point`.
Interval search_window(const Curve& curve, const Vec3& point, Interval interval);

/// Returns the parameter of a minimum of the distance, by Newton's method from `t` inside a
/// bracket.
double descend(const Curve& curve, const Vec3& point, Interval bracket, double t);

/// Returns the parameter of the point of an arc that is nearest to `point`.
double nearest_on_circle(const Circle& circle, const Vec3& point, Interval within);

/// Returns the parameter of the nearest point of any curve. It searches the pieces, nearest first,
/// until none can hold a nearer point.
double nearest_by_search(const Curve& curve, const Vec3& point, Interval within);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/curve_projection.ipp>
#endif
