#pragma once

namespace breptopo {

/// A range of parameters, with `low <= high`. Either end may be infinite.
struct Interval {
  double low = 0;   ///< the least parameter
  double high = 0;  ///< the greatest parameter

  /// Returns `high - low`.
  [[nodiscard]] constexpr double length() const { return high - low; }
  /// Returns the parameter at a share of the way from `low` (0) to `high` (1).
  [[nodiscard]] constexpr double at(double share) const { return (1 - share) * low + share * high; }
  /// Returns whether `t` is in the interval or at one of its ends, with no tolerance.
  [[nodiscard]] constexpr bool contains(double t) const { return low <= t && t <= high; }
  friend constexpr bool operator==(Interval, Interval) = default;
};

}  // namespace breptopo
