#pragma once

#include <breptopo/detail/numeric/minima.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

namespace breptopo::detail::query {

/// Returns rising parameters between which a piece hardly turns. Even a line gets several.
std::vector<double> probe_parameters(const BoundedCurve& piece);

/// Returns the minimum of a function of the parameter along a piece.
template <std::invocable<double> Value>
double least_along(const BoundedCurve& piece, Value value) {
  // A valley that is shallower than this is rounding, and not worth a search.
  constexpr double min_rise = 1e-12;
  const std::vector<double> t = probe_parameters(piece);
  std::vector<double> values(t.size());
  std::ranges::transform(t, values.begin(), value);
  double least = std::ranges::min(values);
  for (std::size_t i = 1; i + 1 < t.size(); ++i) {
    const double rise = values[i - 1] + values[i + 1] - 2 * values[i];
    if (values[i] > values[i - 1] || values[i] > values[i + 1] || rise < min_rise) continue;
    least = std::min(least, value(valley_bottom({t[i - 1], t[i + 1]}, value)));
  }
  return least;
}

/// Returns the vector to `point` from the nearest point of an axis.
Vec3 radial_offset(const Line& axis, const Vec3& point);

/// Returns the piece, shortened a little at each end that lies on the axis.
BoundedCurve trimmed_at_axis(const Line& axis, const BoundedCurve& piece, double tolerance);

/// Returns whether a piece meets an axis anywhere but at its ends.
bool meets_axis_between_ends(const Line& axis, const BoundedCurve& piece, double tolerance);

}  // namespace breptopo::detail::query

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/curve_search.ipp>
#endif
