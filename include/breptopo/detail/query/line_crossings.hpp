#pragma once

// Where a line meets a quadric or torus: the roots of a polynomial in the line's parameter.

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/derivatives.hpp>
#include <breptopo/detail/numeric/roots.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace breptopo::detail::geo {

/// Parameters at which a line crosses a surface, and those at which it may touch.
struct LineRoots {
  std::vector<double> crossings;
  std::vector<double> approaches;
};

/// Returns the roots and the turning point of a t² + 2 b t + c.
inline LineRoots solve_quadratic(double a, double b, double c) {
  LineRoots roots;
  // The coefficients come from unit vectors, so smaller values are rounding.
  constexpr double zero_a = 1e-14;
  constexpr double zero_b = 1e-12;
  const bool linear = std::abs(a) < zero_a;
  roots.approaches.push_back(linear ? 0 : -b / a);
  const double discriminant = b * b - a * c;
  if (discriminant <= 0 || (linear && std::abs(b) < zero_b)) return roots;
  const double q = -b - std::copysign(std::sqrt(discriminant), b);
  roots.crossings.push_back(c / q);
  if (!linear) roots.crossings.push_back(q / a);
  return roots;
}

/// Returns the roots on the surface x² + y² = (radius + slope z)². Here and below, the line p + t d
/// is in the surface's frame.
inline LineRoots cone_line_roots(double radius, double slope, const Vec3& p, const Vec3& d) {
  // Measure from beside the axis, since the frame's origin may be far along it.
  const double sideways = d.x() * d.x() + d.y() * d.y();
  // For a line more nearly along the axis, the shift would be huge and lose digits.
  constexpr double min_sideways = 1e-6;
  const double shift = sideways > min_sideways ? -(p.x() * d.x() + p.y() * d.y()) / sideways : 0;
  const Vec3 q = mix(1, p, shift, d);
  const double start = radius + slope * q.z();
  const double rate = slope * d.z();
  LineRoots roots =
      solve_quadratic(sideways - rate * rate, q.x() * d.x() + q.y() * d.y() - start * rate,
                      q.x() * q.x() + q.y() * q.y() - start * start);
  for (double& t : roots.crossings) t += shift;
  for (double& t : roots.approaches) t += shift;
  return roots;
}

inline LineRoots line_roots(const Cylinder& cylinder, const Vec3& p, const Vec3& d) {
  return cone_line_roots(cylinder.radius, 0, p, d);
}

inline LineRoots line_roots(const Cone& cone, const Vec3& p, const Vec3& d) {
  return cone_line_roots(cone.radius, std::tan(cone.half_angle), p, d);
}

inline LineRoots line_roots(const Sphere& sphere, const Vec3& p, const Vec3& d) {
  return solve_quadratic(1, p.dot(d), p.squaredNorm() - sphere.radius * sphere.radius);
}

/// Returns the roots on the torus (|x|² + R² - r²)² = 4 R² (x² + y²). The point p must be at right
/// angles to d.
inline LineRoots line_roots(const Torus& torus, const Vec3& p, const Vec3& d) {
  const double major = std::abs(torus.major_radius);
  const double minor = torus.minor_radius;
  // The margin keeps roots on the outer equator inside the search.
  constexpr double margin = 1.01;
  const double reach = margin * (major + minor);
  if (p.norm() > reach) return {};
  if (major == 0) return line_roots(Sphere{torus.frame, minor}, p, d);
  // Expanded about the spine rather than the centre, a thin tube loses fewer digits.
  const double k = p.squaredNorm() - major * major - minor * minor;
  const double f = 4 * major * major;
  const Quartic quartic{k * k + f * (p.z() * p.z() - minor * minor), 2 * f * p.z() * d.z(),
                        2 * k + f * d.z() * d.z(), 0, 1};
  return {sign_changes(quartic, reach), sign_changes(derivative_of(quartic), reach)};
}

}  // namespace breptopo::detail::geo
