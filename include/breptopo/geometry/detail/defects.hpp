#pragma once

#include <breptopo/geometry/detail/spline_evaluation.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <vector>

namespace breptopo::detail::geo {

/// How deep curves and surfaces may be built on each other.
inline constexpr int max_nesting = 6;

/// A description, or null if all is well.
using Defect = const char*;

inline Defect first_of(std::initializer_list<Defect> defects) {
  for (const Defect defect : defects) {
    if (defect != nullptr) return defect;
  }
  return nullptr;
}

inline Defect check_number(double value) {
  // Beyond this, products of coordinates overflow.
  return std::abs(value) < 1e100 ? nullptr : "a number is not finite";
}

inline Defect check_point(const Vec3& point) {
  return first_of({check_number(point.x()), check_number(point.y()), check_number(point.z())});
}

inline Defect check_size(double size) {
  return first_of({check_number(size), size > 0 ? nullptr : "a radius or length is not positive"});
}

inline Defect check_direction(const Vec3& direction) {
  if (std::abs(direction.squaredNorm() - 1) <= 2e-6) return nullptr;
  return first_of({check_point(direction), "a direction is not a unit vector"});
}

inline Defect check(const Frame& f) {
  const double skew = std::abs(f.x.dot(f.y)) + std::abs(f.y.dot(f.z)) + std::abs(f.z.dot(f.x));
  return first_of({check_point(f.origin), check_direction(f.x), check_direction(f.y),
                   check_direction(f.z), skew <= 3e-6 ? nullptr : "axes are not at right angles"});
}

inline Defect check(const SplineBasis& basis) {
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

/// Checks each type of geometry, `depth` levels below the top.
struct DefectFinder {
  int depth = 0;

  template <OneOf<Curve, Surface> Handle>
  Defect operator()(const Handle& handle) const {
    if (!handle) return "a curve or surface is missing";
    if (depth > max_nesting) return "curves and surfaces are nested too deeply";
    return handle.visit(DefectFinder{depth + 1});
  }
  Defect operator()(const Line& line) const {
    return first_of({check_point(line.origin), check_direction(line.direction)});
  }
  Defect operator()(const Plane& plane) const { return check(plane.frame); }
  template <OneOf<Circle, Cylinder, Sphere> T>
  Defect operator()(const T& round) const {
    return first_of({check(round.frame), check_size(round.radius)});
  }
  Defect operator()(const Ellipse& e) const {
    return first_of({check(e.frame), check_size(e.major_radius), check_size(e.minor_radius),
                     e.major_radius < e.minor_radius ? "an ellipse's radii are swapped" : nullptr});
  }
  Defect operator()(const Hyperbola& h) const {
    return first_of({check(h.frame), check_size(h.major_radius), check_size(h.minor_radius)});
  }
  Defect operator()(const Parabola& p) const {
    return first_of({check(p.frame), check_size(p.focal_length)});
  }
  Defect operator()(const Cone& c) const {
    const bool open = std::abs(std::sin(2 * c.half_angle)) > 1e-14;
    return first_of({check(c.frame), check_number(c.radius), check_number(c.half_angle),
                     open ? nullptr : "a cone is flat or has no taper"});
  }
  Defect operator()(const Torus& t) const {
    return first_of({check(t.frame), check_number(t.major_radius), check_size(t.minor_radius),
                     check_size(t.major_radius + t.minor_radius)});
  }
  Defect operator()(const SplineCurve& spline) const {
    if (const Defect defect = check(spline.basis)) return defect;
    return check_poles(spline, spline.basis.pole_count());
  }
  Defect operator()(const SplineSurface& spline) const {
    if (const Defect defect = first_of({check(spline.u), check(spline.v)})) return defect;
    const std::size_t rows = spline.u.pole_count();
    return check_poles(spline, rows * spline.v.pole_count());
  }
  Defect operator()(const OffsetCurve& o) const {
    return first_of({(*this)(o.basis), check_number(o.distance), check_direction(o.reference),
                     runs_along(o.basis, o.reference) ? "an offset has no side" : nullptr});
  }
  Defect operator()(const CurveOnSurface& lifted) const {
    return first_of({(*this)(lifted.uv), (*this)(lifted.surface)});
  }
  Defect operator()(const SweptSurface& s) const {
    return first_of(
        {(*this)(s.profile), check_direction(s.direction),
         runs_along(s.profile, s.direction) ? "a line is swept along itself" : nullptr});
  }
  Defect operator()(const SpunSurface& s) const {
    const bool on_axis =
        runs_along(s.profile, s.axis.direction) &&
        (s.profile.get_if<Line>()->origin - s.axis.origin).cross(s.axis.direction).norm() == 0;
    return first_of(
        {(*this)(s.profile), (*this)(s.axis), on_axis ? "a line is spun about itself" : nullptr});
  }
  Defect operator()(const OffsetSurface& o) const {
    return first_of({(*this)(o.basis), check_number(o.distance)});
  }

  static bool runs_along(const Curve& curve, const Vec3& direction) {
    const auto* line = curve.get_if<Line>();
    return line != nullptr && line->direction.cross(direction).norm() < 1e-14;
  }
};

}  // namespace breptopo::detail::geo
