#pragma once

// Minima of functions of one variable that have a single valley in a bracket.

#include <breptopo/core/interval.hpp>

#include <cmath>
#include <concepts>
#include <utility>

namespace breptopo::detail {

/// Returns the ends of a bracket after `steps` steps of ternary search. `between(low, high, share)`
/// makes a point of the bracket, and `prefers_left(left, right)` compares two such points.
template <class Point, class Between, class PrefersLeft>
std::pair<Point, Point> ternary_search(Point low, Point high, int steps, Between between,
                                       PrefersLeft prefers_left) {
  // Probes close to the middle remove almost half of the bracket in each step.
  constexpr double left_share = 0.45;
  constexpr double right_share = 0.55;
  for (int step = 0; step < steps; ++step) {
    const Point left = between(low, high, left_share);
    const Point right = between(low, high, right_share);
    if (prefers_left(left, right)) {
      high = right;
    } else {
      low = left;
    }
  }
  return {low, high};
}

/// Returns the parameter in the bracket at which `value` is least.
template <std::invocable<double> Value>
double valley_bottom(Interval bracket, Value value) {
  constexpr int steps = 48;  // they leave less than 1e-12 of the bracket
  const auto [from, to] = ternary_search(
      bracket.low, bracket.high, steps,
      [](double low, double high, double share) {
        return Interval{low, high}.at(share);
      },
      [&](double left, double right) { return value(left) < value(right); });
  return Interval{from, to}.at(0.5);
}

/// Returns the best sample that `steps` steps of golden section search find, starting from a good
/// one inside the bracket. A sample has a parameter `t`, and `sample_at` makes one for each step.
template <class Sample, class SampleAt, class IsBetter>
Sample golden_section_search(Interval bracket, Sample best, int steps, SampleAt sample_at,
                             IsBetter is_better) {
  for (int step = 0; step < steps; ++step) {
    // The golden section, rounded, shrinks the bracket at the same rate on either side.
    constexpr double golden_share = 0.38;
    const double far_end = best.t > bracket.at(0.5) ? bracket.low : bracket.high;
    Sample probe = sample_at(std::lerp(best.t, far_end, golden_share));
    if (is_better(probe, best)) std::swap(probe, best);
    (probe.t < best.t ? bracket.low : bracket.high) = probe.t;
  }
  return best;
}

}  // namespace breptopo::detail
