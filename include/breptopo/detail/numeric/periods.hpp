#pragma once

// Arithmetic on values that repeat, such as angles and the parameters of closed curves.

#include <cmath>
#include <numbers>

namespace breptopo::detail {

inline constexpr double half_turn = std::numbers::pi;
inline constexpr double full_turn = 2 * std::numbers::pi;

/// Returns the number of the period that holds `offset`. Period 0 is [0, period).
inline double period_index(double offset, double period) { return std::floor(offset / period); }

/// Returns the greatest multiple of the period that is not above `offset`.
inline double whole_periods(double offset, double period) {
  return period * period_index(offset, period);
}

/// Returns `t`, moved by whole periods to lie between `low` and `low + period`.
inline double wrap_from(double t, double low, double period) {
  return t - whole_periods(t - low, period);
}

/// Returns the multiple of the period that moves `t` nearest to `target`.
inline double shift_towards(double t, double target, double period) {
  return period * std::round((target - t) / period);
}

/// Returns `offset`, moved by whole periods to lie within half a period of zero.
inline double shortest_offset(double offset, double period) {
  return std::remainder(offset, period);
}

}  // namespace breptopo::detail
