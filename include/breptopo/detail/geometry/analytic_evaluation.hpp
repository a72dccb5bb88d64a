#pragma once

// Points and derivatives of lines, conics, planes, quadrics and tori.

#include <breptopo/detail/geometry/spline_evaluation.hpp>

#include <array>
#include <cmath>
#include <utility>

namespace breptopo::detail::geo {

/// Returns a p + b q. One function saves the compiler an Eigen expression at each use.
inline Vec3 mix(double a, const Vec3& p, double b, const Vec3& q) {
  const double* first = p.data();
  const double* second = q.data();
  return {a * first[0] + b * second[0], a * first[1] + b * second[1], a * first[2] + b * second[2]};
}

/// Returns 1 for a right-handed frame, and -1 for a left-handed one.
inline double handedness(const Frame& frame) { return frame.is_right_handed() ? 1 : -1; }

/// Returns the part of `vector` at right angles to a unit `axis`.
inline Vec3 across(const Vec3& vector, const Vec3& axis) {
  return mix(1, vector, -vector.dot(axis), axis);
}

/// Writes the derivatives of cos(t) x + sin(t) y, given that cosine and sine.
inline void derive_turn(const Vec3& x, const Vec3& y, double cos, double sin, int order,
                        Derivatives& out) {
  for (int k = 0; k <= order; ++k) {
    out[k] = mix(cos, x, sin, y);
    cos = -std::exchange(sin, cos);
  }
}

inline void derive(const Line& line, double t, int /*order*/, Derivatives& out) {
  out = {mix(1, line.origin, t, line.direction), line.direction, Vec3::Zero(), Vec3::Zero()};
}

inline void derive(const Circle& circle, double t, int order, Derivatives& out) {
  const Frame& frame = circle.frame;
  derive_turn(frame.x, frame.y, circle.radius * std::cos(t), circle.radius * std::sin(t), order,
              out);
  out[0] += frame.origin;
}

inline void derive(const Ellipse& ellipse, double t, int order, Derivatives& out) {
  derive_turn(ellipse.major_radius * ellipse.frame.x, ellipse.minor_radius * ellipse.frame.y,
              std::cos(t), std::sin(t), order, out);
  out[0] += ellipse.frame.origin;
}

inline void derive(const Parabola& parabola, double t, int /*order*/, Derivatives& out) {
  const Frame& frame = parabola.frame;
  const double bend = 0.5 / parabola.focal_length;
  out = {frame.point(bend * t * t / 2, t), frame.direction(bend * t, 1), frame.direction(bend, 0),
         Vec3::Zero()};
}

inline void derive(const Hyperbola& hyperbola, double t, int /*order*/, Derivatives& out) {
  const Frame& frame = hyperbola.frame;
  const double a = hyperbola.major_radius;
  const double b = hyperbola.minor_radius;
  out[1] = out[3] = frame.direction(a * std::sinh(t), b * std::cosh(t));
  out[2] = frame.direction(a * std::cosh(t), b * std::sinh(t));
  out[0] = frame.origin + out[2];
}

inline void derive(const Plane& plane, double u, double v, int order, Partials& out) {
  for (int i = 0; i <= order; ++i) out[i].fill(Vec3::Zero());
  out[0][0] = plane.frame.point(u, v);
  out[1][0] = plane.frame.x;
  out[0][1] = plane.frame.y;
}

/// The signed distance from the axis and the height of a surface of revolution, derived by v.
struct Meridian {
  std::array<double, max_order + 1> radius;
  std::array<double, max_order + 1> height;
};

inline Meridian meridian(const Cylinder& cylinder, double v) { return {{cylinder.radius}, {v, 1}}; }

inline Meridian meridian(const Cone& cone, double v) {
  const double sin = std::sin(cone.half_angle);
  const double cos = std::cos(cone.half_angle);
  return {{cone.radius + v * sin, sin}, {v * cos, cos}};
}

/// Returns the meridian of a circle whose centre is at the distance `centre` from the axis.
inline Meridian round_meridian(double centre, double radius, double v) {
  const double sin = radius * std::sin(v);
  const double cos = radius * std::cos(v);
  return {{centre + cos, -sin, -cos, sin}, {sin, cos, -sin, -cos}};
}

inline Meridian meridian(const Sphere& sphere, double v) {
  return round_meridian(0, sphere.radius, v);
}

inline Meridian meridian(const Torus& torus, double v) {
  return round_meridian(torus.major_radius, torus.minor_radius, v);
}

/// The analytic surfaces of revolution.
template <class T>
concept Revolved = OneOf<T, Cylinder, Cone, Sphere, Torus>;

inline void derive(const Frame& frame, const Meridian& profile, double u, int order,
                   Partials& out) {
  Derivatives radial;
  derive_turn(frame.x, frame.y, std::cos(u), std::sin(u), order, radial);
  for (int i = 0; i <= order; ++i) {
    for (int j = 0; i + j <= order; ++j) {
      out[i][j] = mix(profile.radius[j], radial[i], i == 0 ? profile.height[j] : 0, frame.z);
    }
  }
  out[0][0] += frame.origin;
}

template <Revolved T>
void derive(const T& surface, double u, double v, int order, Partials& out) {
  derive(surface.frame, meridian(surface, v), u, order, out);
}

/// Returns the unit normal of a surface of revolution, also at a pole.
inline Vec3 revolved_normal(const Frame& frame, const Meridian& profile, double u) {
  // The rounding of a radius, relative to the height.
  constexpr double radius_rounding = 1e-9;
  // A pole belongs to the side of positive radius, also when rounding puts it just beyond.
  const bool beyond_axis = profile.radius[0] < -radius_rounding * (1 + std::abs(profile.height[0]));
  const double sign = beyond_axis ? -handedness(frame) : handedness(frame);
  const double outward = sign * profile.height[1];
  return frame.direction(outward * std::cos(u), outward * std::sin(u), -sign * profile.radius[1])
      .normalized();
}

}  // namespace breptopo::detail::geo
