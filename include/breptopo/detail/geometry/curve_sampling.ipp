#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/geometry/derivatives.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/quadrature.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::geo {

BREPTOPO_INLINE void append_steps(std::vector<double>& parameters, double end, double count) {
  count = std::min(count, double{most_steps} - static_cast<double>(parameters.size()));
  const Interval piece{parameters.back(), end};
  const int steps = count > 1 ? static_cast<int>(std::ceil(count)) : 1;
  for (int i = 1; i < steps; ++i) parameters.push_back(piece.at(static_cast<double>(i) / steps));
  parameters.push_back(end);
}

BREPTOPO_INLINE std::vector<double> knot_steps(const SplineBasis& basis, Interval interval,
                                               int pieces) {
  constexpr int most_periods = 16;  // bounds the work on an absurd interval
  const Range range = range_of(basis);
  // Knots closer than this share of the range are one knot.
  constexpr double knot_rounding = 1e-12;
  const double margin = knot_rounding * range.size();
  const double start = range.wrap(interval.low);
  std::vector<double> parameters{interval.low};
  double shift = interval.low - start;
  int index = span_of(basis, start) + 1;
  for (int period = 0; period < (basis.periodic ? most_periods : 1); ++period) {
    for (; index <= basis.pole_count() && basis.knots[index] + shift < interval.high - margin;
         ++index) {
      const double knot = basis.knots[index] + shift;
      if (knot > parameters.back() + margin) append_steps(parameters, knot, pieces);
    }
    shift += range.size();
    index = basis.degree + 1;
  }
  append_steps(parameters, interval.high, pieces);
  return parameters;
}

/// The steps per radian along a circle or an ellipse. Half a radian hides no wave.
inline constexpr double steps_per_radian = 2;

BREPTOPO_INLINE double steps_per_unit(const Curve& curve) {
  if (const auto* spline = curve.get_if<SplineCurve>()) return steps_per_unit(spline->basis);
  if (const auto* offset = curve.get_if<OffsetCurve>()) return steps_per_unit(offset->basis);
  if (const auto* lifted = curve.get_if<CurveOnSurface>()) return steps_per_unit(lifted->uv);
  return range_of(curve).periodic ? steps_per_radian : 0;
}

BREPTOPO_INLINE Vec2 steps_per_unit(const Surface& surface) {
  const Surface& basis = *unwrap_offsets(surface).basis;
  if (const auto* spline = basis.get_if<SplineSurface>()) {
    return {steps_per_unit(spline->u), steps_per_unit(spline->v)};
  }
  if (const auto* swept = basis.get_if<SweptSurface>()) return {steps_per_unit(swept->profile), 0};
  if (const auto* spun = basis.get_if<SpunSurface>())
    return {steps_per_radian, steps_per_unit(spun->profile)};
  if (basis.get_if<Plane>()) return {0, 0};
  return {steps_per_radian, basis.get_if<Sphere>() || basis.get_if<Torus>() ? steps_per_radian : 0};
}

BREPTOPO_INLINE std::vector<double> coarse_steps(const Curve& curve, Interval interval) {
  if (const auto* spline = curve.get_if<SplineCurve>()) {
    return knot_steps(spline->basis, interval, pieces_per_span(spline->basis));
  }
  if (const auto* offset = curve.get_if<OffsetCurve>()) {
    return coarse_steps(offset->basis, interval);
  }
  std::vector<double> parameters{interval.low};
  if (const auto* lifted = curve.get_if<CurveOnSurface>()) {
    const Vec2 density = steps_per_unit(lifted->surface);
    const std::vector<double> steps = coarse_steps(lifted->uv, interval);
    for (std::size_t i = 1; i < steps.size(); ++i) {
      const Vec3 move = point_at(lifted->uv, steps[i]) - point_at(lifted->uv, steps[i - 1]);
      append_steps(parameters, steps[i],
                   std::abs(move.x()) * density.x() + std::abs(move.y()) * density.y());
    }
    return parameters;
  }
  append_steps(parameters, interval.high, range_of(curve).periodic ? interval.length() : 1);
  return parameters;
}

BREPTOPO_INLINE Chord::Chord(const Curve& curve, Interval piece) {
  // This share moves the ends off a corner, and hardly moves their points.
  constexpr double inset = 1e-9;
  derive(curve, piece.at(inset), 1, start);
  derive(curve, piece.at(1 - inset), 1, end);
}

BREPTOPO_INLINE double Chord::turn() const {
  const Vec3 chord = vector();
  // A shorter chord, relative to its coordinates, has no reliable direction.
  constexpr double shortest_chord = 1e-10;
  if (chord.norm() <= shortest_chord * start[0].norm()) return 0;
  return angle_between(start[1], chord) + angle_between(chord, end[1]);
}

BREPTOPO_INLINE void append_following(std::vector<double>& parameters, const Curve& curve,
                                      double end, double max_turn, int halvings) {
  const Interval piece{parameters.back(), end};
  if (halvings > 0 && parameters.size() < most_steps && Chord(curve, piece).turn() > max_turn) {
    append_following(parameters, curve, piece.at(0.5), max_turn, halvings - 1);
    append_following(parameters, curve, end, max_turn, halvings - 1);
  } else {
    parameters.push_back(end);
  }
}

BREPTOPO_INLINE double piece_length(const Curve& curve, Interval piece) {
  Derivatives d;
  const auto speed = [&](double t) {
    derive(curve, t, 1, d);
    return d[1].norm();
  };
  // The error is far below any tolerance, and the depth bounds the work at a cusp.
  constexpr double relative_error = 1e-9;
  constexpr int max_depth = 6;
  return refined_integral(piece, gauss_integral(piece, speed), relative_error, max_depth, speed);
}

}  // namespace breptopo::detail::geo
