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
struct Contacts {
  std::vector<double> crossings;
  std::vector<double> approaches;
};

/// For a t² + 2 b t + c = 0.
inline Contacts solve_quadratic(double a, double b, double c) {
  Contacts contacts;
  const bool linear = std::abs(a) < 1e-14;
  contacts.approaches.push_back(linear ? 0 : -b / a);
  const double discriminant = b * b - a * c;
  if (discriminant <= 0 || (linear && std::abs(b) < 1e-12)) return contacts;
  const double q = -b - std::copysign(std::sqrt(discriminant), b);
  contacts.crossings.push_back(c / q);
  if (!linear) contacts.crossings.push_back(q / a);
  return contacts;
}

/// For x² + y² = (radius + slope z)². Here and below the line p + t d is in the surface's frame.
inline Contacts ruled_contacts(double radius, double slope, const Vec3& p, const Vec3& d) {
  // Measure from beside the axis, since the frame's origin may be far along it.
  const double sideways = d.x() * d.x() + d.y() * d.y();
  const double shift = sideways > 1e-6 ? -(p.x() * d.x() + p.y() * d.y()) / sideways : 0;
  const Vec3 q = mix(1, p, shift, d);
  const double start = radius + slope * q.z();
  const double rate = slope * d.z();
  Contacts contacts =
      solve_quadratic(sideways - rate * rate, q.x() * d.x() + q.y() * d.y() - start * rate,
                      q.x() * q.x() + q.y() * q.y() - start * start);
  for (double& t : contacts.crossings) t += shift;
  for (double& t : contacts.approaches) t += shift;
  return contacts;
}

inline Contacts contacts_of(const Cylinder& cylinder, const Vec3& p, const Vec3& d) {
  return ruled_contacts(cylinder.radius, 0, p, d);
}

inline Contacts contacts_of(const Cone& cone, const Vec3& p, const Vec3& d) {
  return ruled_contacts(cone.radius, std::tan(cone.half_angle), p, d);
}

inline Contacts contacts_of(const Sphere& sphere, const Vec3& p, const Vec3& d) {
  return solve_quadratic(1, p.dot(d), p.squaredNorm() - sphere.radius * sphere.radius);
}

/// With p at right angles to d: (|x|² + R² - r²)² = 4 R² (x² + y²).
inline Contacts contacts_of(const Torus& torus, const Vec3& p, const Vec3& d) {
  const double major = std::abs(torus.major_radius);
  const double minor = torus.minor_radius;
  const double reach = 1.01 * (major + minor);
  if (p.norm() > reach) return {};
  if (major == 0) return contacts_of(Sphere{torus.frame, minor}, p, d);
  // Expanded about the spine rather than the centre, a thin tube loses fewer digits.
  const double k = p.squaredNorm() - major * major - minor * minor;
  const double f = 4 * major * major;
  const Quartic quartic{k * k + f * (p.z() * p.z() - minor * minor), 2 * f * p.z() * d.z(),
                        2 * k + f * d.z() * d.z(), 0, 1};
  return {sign_changes(quartic, reach), sign_changes(derivative_of(quartic), reach)};
}

}  // namespace breptopo::detail::geo
