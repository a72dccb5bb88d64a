#pragma once

// Arithmetic on points, directions and boxes in the plane.

#include <breptopo/core/vector.hpp>

#include <cmath>

namespace breptopo::detail::planar {

/// Returns a vector turned anticlockwise by a right angle.
inline Vec2 left_of(const Vec2& v) { return {-v.y(), v.x()}; }
/// Returns the angle of a vector from the x axis, from -pi to pi.
inline double angle_of(const Vec2& v) { return std::atan2(v.y(), v.x()); }
/// Returns the unit vector at an angle from the x axis.
inline Vec2 unit_at(double angle) { return {std::cos(angle), std::sin(angle)}; }
double distance(const Vec2& a, const Vec2& b);
/// Returns the anticlockwise angle from one vector to another, from -pi to pi.
double angle_between(const Vec2& from, const Vec2& to);
/// Returns a box with each side moved out by `margin`.
Box2 grown(const Box2& box, double margin);

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/planar/vectors.ipp>
#endif
