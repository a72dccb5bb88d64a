#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/analytic_match.hpp>
#include <breptopo/detail/geometry/analytic_types.hpp>
#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/geometry/sampled_match.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/geometry/match_curves.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::geo {

inline Match match_lines(const Line& reference, const Line& other, Interval interval,
                         const Tolerances& tolerances) {
  if (!are_parallel(reference.direction, other.direction, tolerances)) return Match::none;
  for (const double t : {interval.low, interval.high}) {
    const Vec3 offset = mix(1, other.origin, t, other.direction) - reference.origin;
    if (!(across(offset, reference.direction).norm() <= allowed_gap(tolerances, offset.norm()))) {
      return Match::none;
    }
  }
  return match_of_sign(reference.direction.dot(other.direction));
}

inline Match match_circles(const Circle& reference, const Circle& other,
                           const Tolerances& tolerances) {
  const Frame& a = reference.frame;
  const Frame& b = other.frame;
  const double gap =
      std::max({(a.origin - b.origin).norm(), std::abs(reference.radius - other.radius),
                reference.radius * a.z.cross(b.z).norm()});
  if (gap > allowed_gap(tolerances, reference.radius) || !are_parallel(a.z, b.z, tolerances)) {
    return Match::none;
  }
  return match_of_sign(a.x.cross(a.y).dot(b.x.cross(b.y)));
}

/// Returns how two curves match, by projecting samples of `other` onto `reference`.
inline Match match_by_samples(const Curve& reference, const Curve& other, Interval interval,
                              const Tolerances& tolerances) {
  const Range range = range_of(reference);
  const Vec3 origin = point_at(reference, clamp_to(range.interval, 0));
  // A copy has the same parameters, which tells the passes apart if the curve retraces itself.
  double t = clamp_to(range.interval, interval.low);
  // Samples inside each step show curves that only cross at its ends.
  constexpr int samples_per_step = 4;
  const std::vector<double> samples =
      subdivided(sample_parameters(other, interval), samples_per_step);
  double sense = 0;
  double aligned = 0;
  Vec3 previous = point_at(other, interval.low);
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const Vec3 point = point_at(other, samples[i]);
    const double gap = allowed_gap(tolerances, (point - origin).norm());
    const auto is_on = [&] { return (point_at(reference, t) - point).norm() <= gap; };
    // A local search stays within a quarter of the range, so that it keeps to one pass.
    const double reach = range.size() / 4;
    const Interval nearby{clamp_to(range.limits(), t - reach), clamp_to(range.limits(), t + reach)};
    if (!is_line_or_conic(reference)) t = descend(reference, point, nearby, t);
    if (!is_on()) t = parameter_of(reference, point);
    if (!is_on()) return Match::none;
    const double step = (point - std::exchange(previous, point)).norm();
    if (i % samples_per_step != 1) continue;  // the others may be corners
    const Vec3 tangent = tangent_at(other, samples[i]);
    const Vec3 reference_tangent = tangent_at(reference, t);
    // Each tangent counts by its length, since those of tiny spans are mostly noise.
    aligned += tangent.cross(reference_tangent).norm() > max_sampled_tilt ? -step : step;
    sense += step * tangent.dot(reference_tangent);
  }
  return aligned > 0 ? match_of_sign(sense) : Match::none;
}

}  // namespace detail::geo

BREPTOPO_INLINE Match match_curves(const Curve& reference, const Curve& other,
                                   Interval other_interval, const Tolerances& tolerances) {
  namespace geo = detail::geo;
  if (!reference || !other) return Match::none;
  if (reference.get_if<Line>() && other.get_if<Line>()) {
    return geo::match_lines(*reference.get_if<Line>(), *other.get_if<Line>(), other_interval,
                            tolerances);
  }
  if (identical(reference, other)) return Match::same;
  const Curve form = analytic_form(reference, tolerances).value_or(reference);
  if (geo::is_line_or_conic(reference) && geo::is_line_or_conic(other)) {
    if (form.get_if<Line>() || other.get_if<Line>()) return Match::none;
    if (form.get_if<Circle>() && other.get_if<Circle>()) {
      return geo::match_circles(*form.get_if<Circle>(), *other.get_if<Circle>(), tolerances);
    }
    constexpr double min_conic_interval = 1;  // a short piece lies on any conic that touches it
    other_interval.high = std::max(other_interval.high, other_interval.low + min_conic_interval);
  }
  const Match match = geo::match_by_samples(form, other, other_interval, tolerances);
  // A tiny spline lies on many circles, whose tangents need not be its own.
  const bool fitted = reference.get_if<SplineCurve>() && form.identity() != reference.identity();
  if (match != Match::none || !fitted) return match;
  return geo::match_by_samples(reference, other, other_interval, tolerances);
}

}  // namespace breptopo
