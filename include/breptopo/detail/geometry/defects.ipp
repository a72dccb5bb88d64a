#pragma once

#include <breptopo/detail/geometry/defects.hpp>
#include <breptopo/detail/geometry/spline_evaluation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <vector>

namespace breptopo::detail::geo {

BREPTOPO_INLINE Defect first_of(std::initializer_list<Defect> defects) {
  for (const Defect defect : defects) {
    if (defect != nullptr) return defect;
  }
  return nullptr;
}

BREPTOPO_INLINE Defect check_direction(const Vec3& direction) {
  // Files round directions, so a length may be off by 1e-6.
  constexpr double max_squared_error = 2e-6;
  if (std::abs(direction.squaredNorm() - 1) <= max_squared_error) return nullptr;
  return first_of({check_point(direction), "a direction is not a unit vector"});
}

BREPTOPO_INLINE Defect check(const Frame& f) {
  const double skew = std::abs(f.x.dot(f.y)) + std::abs(f.y.dot(f.z)) + std::abs(f.z.dot(f.x));
  // Files round directions, so each of the three angles may be off by 1e-6.
  constexpr double max_skew = 3e-6;
  return first_of({check_point(f.origin), check_direction(f.x), check_direction(f.y),
                   check_direction(f.z),
                   skew <= max_skew ? nullptr : "axes are not at right angles"});
}

BREPTOPO_INLINE Defect check(const SplineBasis& basis) {
  if (basis.degree < 1 || basis.degree > max_spline_degree) return "a degree is not from 1 to 25";
  const std::vector<double>& knots = basis.knots;
  const std::size_t degree = basis.degree;
  if (knots.size() < 2 * degree + 2) return "a spline has too few knots";
  for (const double knot : knots) {
    if (const Defect defect = check_number(knot)) return defect;
  }
  if (!std::ranges::is_sorted(knots)) return "knots are not in rising order";
  const Interval domain = range_of(basis).interval;
  if (domain.length() <= 0) return "a spline's domain is empty";
  for (std::size_t i = 0; i + degree < knots.size(); ++i) {
    if (knots[i] == knots[i + degree] && domain.low < knots[i] && knots[i] < domain.high) {
      return "an inner knot is repeated more often than the degree";
    }
  }
  return nullptr;
}

template <class Spline>
Defect check_poles(const Spline& spline, std::size_t count) {
  if (spline.poles.size() != count) return "the number of poles does not fit the knots";
  if (!spline.weights.empty() && spline.weights.size() != count) {
    return "the number of weights does not fit the poles";
  }
  for (const Vec3& pole : spline.poles) {
    if (const Defect defect = check_point(pole)) return defect;
  }
  for (const double weight : spline.weights) {
    if (check_size(weight) != nullptr) return "a weight is not positive and finite";
  }
  const auto differs = [&](const Vec3& pole) { return pole != spline.poles.front(); };
  return std::ranges::any_of(spline.poles, differs) ? nullptr : "all poles of a spline coincide";
}

BREPTOPO_INLINE Defect DefectFinder::operator()(const Cone& c) const {
  const bool open = std::abs(std::sin(2 * c.half_angle)) > rounding_angle;
  return first_of({check(c.frame), check_number(c.radius), check_number(c.half_angle),
                   open ? nullptr : "a cone is flat or has no taper"});
}

BREPTOPO_INLINE Defect DefectFinder::operator()(const SplineCurve& spline) const {
  if (const Defect defect = check(spline.basis)) return defect;
  return check_poles(spline, spline.basis.pole_count());
}

BREPTOPO_INLINE Defect DefectFinder::operator()(const SplineSurface& spline) const {
  if (const Defect defect = first_of({check(spline.u), check(spline.v)})) return defect;
  const std::size_t rows = spline.u.pole_count();
  return check_poles(spline, rows * spline.v.pole_count());
}

BREPTOPO_INLINE Defect DefectFinder::operator()(const SpunSurface& s) const {
  const bool on_axis =
      runs_along(s.profile, s.axis.direction) &&
      (s.profile.get_if<Line>()->origin - s.axis.origin).cross(s.axis.direction).norm() == 0;
  return first_of(
      {(*this)(s.profile), (*this)(s.axis), on_axis ? "a line is spun about itself" : nullptr});
}

BREPTOPO_INLINE bool DefectFinder::runs_along(const Curve& curve, const Vec3& direction) {
  const auto* line = curve.get_if<Line>();
  return line != nullptr && detail::are_parallel(line->direction, direction, rounding_angle);
}

}  // namespace breptopo::detail::geo
