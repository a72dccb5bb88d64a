#pragma once

// Local projection onto a surface: closed forms, and Newton's method inside a window.

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <cmath>
#include <optional>

namespace breptopo::detail::geo {

/// The distance within which a point is on a pole, and has no u of its own.
inline constexpr double pole_radius = 1e-7;

/// The v and distance of the nearest point of a meridian, in the plane of that meridian.
struct MeridianFoot {
  double v;
  double distance;
};

inline MeridianFoot foot_on(const Cylinder& cylinder, double radius, double height) {
  return {height, std::abs(radius - cylinder.radius)};
}

MeridianFoot foot_on(const Cone& cone, double radius, double height);

inline MeridianFoot foot_on(const Sphere& sphere, double radius, double height) {
  return {std::atan2(height, radius), std::abs(std::hypot(radius, height) - sphere.radius)};
}

MeridianFoot foot_on(const Torus& torus, double radius, double height);

/// Returns the nearest point of a plane, cylinder, cone, sphere or torus; nothing for other types.
std::optional<Vec2> nearest_in_closed_form(const Surface& surface, const Vec3& point,
                                           double u_on_axis);

/// A rectangle of parameters.
struct Window {
  Interval u;
  Interval v;
  [[nodiscard]] Vec2 clamp(const Vec2& uv) const {
    return {clamp_to(u, uv.x()), clamp_to(v, uv.y())};
  }
};

/// A point of a surface, and how far it is from the point sought.
struct Foot {
  Vec2 uv = Vec2::Zero();
  double distance = infinity;
};

inline Foot foot_at(const Surface& surface, const Vec3& point, const Vec2& uv) {
  return {uv, (point_at(surface, uv) - point).norm()};
}

/// Returns a minimum of the distance within a window, from a start near it.
Foot descend(const Surface& surface, const Vec3& point, const Window& window, const Vec2& start);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/surface_descent.ipp>
#endif
