#pragma once

#include <algorithm>

namespace breptopo {

/// A range of parameters, with `low <= high`. Either end may be infinite.
struct Interval {
  double low = 0;
  double high = 0;

  [[nodiscard]] constexpr double length() const { return high - low; }
  /// The parameter at a share of the way from `low` (0) to `high` (1).
  [[nodiscard]] constexpr double at(double share) const { return (1 - share) * low + share * high; }
  [[nodiscard]] constexpr bool contains(double t) const { return low <= t && t <= high; }
  friend constexpr bool operator==(Interval, Interval) = default;
};

namespace detail {

/// What two intervals share. Its length is negative if they are apart.
constexpr Interval common(Interval a, Interval b) {
  return {std::max(a.low, b.low), std::min(a.high, b.high)};
}

}  // namespace detail
}  // namespace breptopo
