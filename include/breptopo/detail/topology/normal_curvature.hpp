#pragma once

#include <breptopo/concepts/geometry.hpp>

#include <cmath>

namespace breptopo::detail {

/// Returns the normal curvature of a surface in a tangent direction, from its derivatives.
template <class Jet>
double curvature_along(const Jet& jet, const Vec3& normal, const Vec3& direction) {
  const double e = jet.du.dot(jet.du);
  const double f = jet.du.dot(jet.dv);
  const double g = jet.dv.dot(jet.dv);
  const double determinant = e * g - f * f;
  // Below this squared sine of their angle, the derivatives span no plane, as at a pole.
  constexpr double min_squared_sine = 1e-20;
  if (!(determinant > min_squared_sine * e * g)) return 0;
  const double a = (g * direction.dot(jet.du) - f * direction.dot(jet.dv)) / determinant;
  const double b = (e * direction.dot(jet.dv) - f * direction.dot(jet.du)) / determinant;
  return a * a * jet.duu.dot(normal) + 2 * a * b * jet.duv.dot(normal) +
         b * b * jet.dvv.dot(normal);
}

}  // namespace breptopo::detail
