#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/trimming/knot_lines.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace breptopo::detail::trimming {

BREPTOPO_INLINE KnotLines KnotLines::of(const SplineBasis& basis, bool repeats) {
  const auto knots =
      std::span(basis.knots).subspan(basis.degree, basis.pole_count() - basis.degree + 1);
  return {knots, repeats || basis.periodic ? knots.back() - knots.front() : 0};
}

BREPTOPO_INLINE KnotLines KnotLines::of(const Curve& curve, bool repeats) {
  const Curve* basis = &curve;
  while (const auto* offset = basis->get_if<OffsetCurve>()) basis = &offset->basis;
  const auto* spline = basis->get_if<SplineCurve>();
  return spline ? of(spline->basis, repeats) : KnotLines{};
}

BREPTOPO_INLINE KnotLines KnotLines::of(const Chart& chart, int axis) {
  const Surface& basis = *geo::unwrap_offsets(chart.surface).basis;
  const bool repeats = chart.period[axis] > 0;
  if (const auto* spline = basis.get_if<SplineSurface>()) {
    return of(axis == 0 ? spline->u : spline->v, repeats);
  }
  if (const auto* swept = basis.get_if<SweptSurface>(); swept && axis == 0) {
    return of(swept->profile, repeats);
  }
  if (const auto* spun = basis.get_if<SpunSurface>(); spun && axis == 1) {
    return of(spun->profile, repeats);
  }
  return {};
}

BREPTOPO_INLINE void KnotLines::add_shares(double from, double to,
                                           std::vector<double>& shares) const {
  if (knots.empty() || from == to) return;
  const double low = std::min(from, to);
  const double high = std::max(from, to);
  double shift = period > 0 ? whole_periods(low - knots.front(), period) : 0;
  do {
    auto knot = std::ranges::upper_bound(knots, low - shift);
    for (; knot != knots.end() && *knot + shift < high; ++knot) {
      shares.push_back((*knot + shift - from) / (to - from));
    }
    shift += period;
  } while (period > 0 && knots.front() + shift < high);
}

BREPTOPO_INLINE void finish_shares(std::vector<double>& shares, double least_steps) {
  shares.insert(shares.end(), {0.0, 1.0});
  // Closer shares are one knot, found twice.
  constexpr double min_gap = 1e-9;
  const auto same = [](double a, double b) { return b - a < min_gap; };
  sort_unique(shares, same);
  shares.front() = 0;
  shares.back() = 1;
  const std::size_t count = shares.size();
  for (std::size_t i = 1; i < count; ++i) {
    const Interval gap{shares[i - 1], shares[i]};
    // Rounding must not add a step to a count that is whole.
    constexpr double rounding = 1e-6;
    const int steps = static_cast<int>(std::ceil(gap.length() * least_steps - rounding));
    for (int step = 1; step < steps; ++step) shares.push_back(gap.at(1.0 * step / steps));
  }
  if (shares.size() > count) sort_ascending(shares);
}

}  // namespace breptopo::detail::trimming
