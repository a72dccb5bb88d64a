#pragma once

#include <breptopo/detail/geometry/analytic_types.hpp>
#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/geometry/periodic_form.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/geometry/match_curves.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

namespace breptopo::detail::merging {

/// A piece of a curve, travelled either way.
struct CurveRun {
  Curve curve;
  double from = 0;
  double to = 0;

  [[nodiscard]] double sign() const { return to < from ? -1 : 1; }
  [[nodiscard]] Interval interval() const { return {std::min(from, to), std::max(from, to)}; }
  [[nodiscard]] CurveRun reversed() const { return {curve, to, from}; }
  [[nodiscard]] Vec3 point(double share) const {
    return point_at(curve, (1 - share) * from + share * to);
  }
};

/// Returns the same run in the parameters of another curve, if it lies on that curve.
inline std::optional<CurveRun> lay_on(const Curve& curve, const CurveRun& run,
                                      const Tolerances& tolerances) {
  if (identical(curve, run.curve)) return CurveRun{curve, run.from, run.to};
  const Match match = match_curves(curve, run.curve, run.interval(), tolerances);
  if (match == Match::none) return std::nullopt;
  const double sign = match == Match::same ? run.sign() : -run.sign();
  const geo::Range range = geo::range_of(curve);
  CurveRun laid{curve};
  for (const double share : {0.0, 0.5, 1.0}) {  // by halves, as a run may go all the way round
    const Vec3 point = run.point(share);
    const double t = parameter_of(curve, point);
    // A straight or round spline matches beyond its ends too.
    const double allowed = geo::allowed_gap(tolerances, (point - point_at(curve, 0)).norm());
    if (!geo::is_line_or_conic(curve) && (point_at(curve, t) - point).norm() > allowed) {
      return std::nullopt;
    }
    const double next = share == 0 ? t : range.nearest(t, laid.to + sign * range.size() / 2);
    if (share == 0) laid.from = next;
    if (share != 0 && !(sign * (next - laid.to) > 0)) return std::nullopt;
    laid.to = next;
  }
  return laid;
}

/// Returns one run on `curve` for two that follow each other, with a gap or an overlap of up to
/// `slack`.
inline std::optional<CurveRun> join_on(const Curve& curve, const CurveRun& first,
                                       const CurveRun& second, double slack,
                                       const Tolerances& tolerances) {
  const std::optional<CurveRun> a = lay_on(curve, first, tolerances);
  const std::optional<CurveRun> b = a ? lay_on(curve, second, tolerances) : std::nullopt;
  if (!b || a->sign() != b->sign()) return std::nullopt;
  const geo::Range range = geo::range_of(curve);
  const double shift = range.nearest(b->from, a->to) - b->from;
  const CurveRun both{curve, a->from, b->to + shift};
  const CurveRun between{curve, a->to, b->from + shift};
  if ((between.point(0.5) - between.point(0)).norm() > slack ||
      !(a->sign() * (both.to - a->to) > 0)) {
    return std::nullopt;
  }
  const double overrun = both.interval().length() - range.size();
  if (range.periodic && overrun > 0) {
    // A longer overlap, as a share of the period, is a second lap and not an inexact end.
    constexpr double max_overlap = 0.125;
    const CurveRun twice{curve, both.from, both.from + both.sign() * overrun};
    if (overrun > max_overlap * range.size() || (twice.point(1) - twice.point(0)).norm() > slack) {
      return std::nullopt;
    }
  }
  return both;
}

/// Returns whether `second` starts in about the direction in which `first` ends.
inline bool meet_smoothly(const CurveRun& first, const CurveRun& second,
                          const Tolerances& tolerances) {
  // In radians. It is loose, since it only spares the comparison of curves at a clear corner.
  constexpr double max_kink = 1e-2;
  const Vec3 a = first.sign() * tangent_at(first.curve, first.to);
  const Vec3 b = second.sign() * tangent_at(second.curve, second.from);
  return (a - b).norm() <= std::max(max_kink, tolerances.angular);
}

/// Returns one run for two that follow each other, if they share a curve.
inline std::optional<CurveRun> join_runs(const CurveRun& first, const CurveRun& second,
                                         double slack, const Tolerances& tolerances) {
  const auto on = [&](const Curve& curve) {
    return join_on(curve, first, second, slack, tolerances);
  };
  if (identical(first.curve, second.curve)) {
    if (std::optional<CurveRun> both = on(first.curve)) return both;
  }
  if (!meet_smoothly(first, second, tolerances)) return std::nullopt;
  if (geo::is_line_or_conic(first.curve)) return on(first.curve);
  if (geo::is_line_or_conic(second.curve)) return on(second.curve);
  if (const std::optional<Curve> form = analytic_form(first.curve, tolerances)) {
    if (std::optional<CurveRun> both = on(*form)) return both;
  }
  if (std::optional<CurveRun> both = on(geo::periodic_form(first.curve))) return both;
  return on(geo::periodic_form(second.curve));
}

}  // namespace breptopo::detail::merging
