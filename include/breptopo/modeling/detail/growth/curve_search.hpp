#pragma once

#include <breptopo/geometry/domain.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <vector>

namespace breptopo::detail::growth {

/// Parameters between which a piece hardly turns, with several even on a line.
inline std::vector<double> probe_parameters(const BoundedCurve& piece) {
  std::vector<double> parameters = sample_parameters(piece.curve, piece.interval, 0.2);
  for (const double share : {0.001, 0.13, 0.29, 0.47, 0.71, 0.87, 0.999}) {
    parameters.push_back(piece.interval.at(share));
  }
  std::ranges::sort(parameters);
  const auto repeats = [&](double a, double b) { return b - a < 1e-9 * piece.interval.length(); };
  parameters.erase(std::unique(parameters.begin(), parameters.end(), repeats), parameters.end());
  return parameters;
}

/// The bottom of the one valley that `value` has in the bracket.
template <std::invocable<double> Value>
double valley_bottom(Interval bracket, Value value) {
  for (int step = 0; step < 48; ++step) {
    const double left = bracket.at(0.45);
    const double right = bracket.at(0.55);
    bracket =
        value(left) < value(right) ? Interval{bracket.low, right} : Interval{left, bracket.high};
  }
  return bracket.at(0.5);
}

/// The least that a function of the parameter gets along a piece.
template <std::invocable<double> Value>
double least_along(const BoundedCurve& piece, Value value) {
  const std::vector<double> t = probe_parameters(piece);
  std::vector<double> values(t.size());
  std::ranges::transform(t, values.begin(), value);
  double least = std::ranges::min(values);
  for (std::size_t i = 1; i + 1 < t.size(); ++i) {
    const double rise = values[i - 1] + values[i + 1] - 2 * values[i];
    if (values[i] > values[i - 1] || values[i] > values[i + 1] || rise < 1e-12) continue;
    least = std::min(least, value(valley_bottom({t[i - 1], t[i + 1]}, value)));
  }
  return least;
}

/// From the nearest point of an axis to `point`.
inline Vec3 away_from(const Line& axis, const Vec3& point) {
  const Vec3 offset = point - axis.origin;
  return offset - offset.dot(axis.direction) * axis.direction;
}

/// The piece, less a little at each end that lies on the axis.
inline BoundedCurve clear_of(const Line& axis, const BoundedCurve& piece, double tolerance) {
  const auto cut = [&](double end) {
    return away_from(axis, piece.at(end)).norm() <= tolerance ? 0.02 : 0.0;
  };
  return {piece.curve, {piece.interval.at(cut(0)), piece.interval.at(1 - cut(1))}};
}

/// Whether a piece meets an axis anywhere but at its ends.
inline bool meets_between_ends(const Line& axis, const BoundedCurve& piece, double tolerance) {
  const auto distance = [&](double t) { return away_from(axis, point_at(piece.curve, t)).norm(); };
  return least_along(clear_of(axis, piece, tolerance), distance) <= tolerance;
}

}  // namespace breptopo::detail::growth
