#pragma once

#include <breptopo/geometry/types.hpp>

namespace breptopo::detail::geo {

/// Distances between points near this one are rounding noise up to the result.
inline double noise_near(const Vec3& point) { return 1e-14 * (1 + point.norm()); }

/// Cuts the infinite ends off an interval, where the curve has left `point` far behind.
Interval search_window(const Curve& curve, const Vec3& point, Interval interval);

/// A minimum of the distance within a piece, by Newton's method inside a shrinking bracket.
double descend(const Curve& curve, const Vec3& point, Interval bracket, double t);

double nearest_on_circle(const Circle& circle, const Vec3& point, Interval within);

/// Searches the pieces of a curve, nearest first, until none can hold a nearer point.
double nearest_by_search(const Curve& curve, const Vec3& point, Interval within);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/curve_projection.ipp>
#endif
