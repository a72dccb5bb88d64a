#pragma once

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/types.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace breptopo::detail::geo {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// The parameters of a curve, or of one direction of a surface. Unlike a Domain, it costs no
/// evaluation.
struct Range {
  Interval interval = {-infinity, infinity};
  bool periodic = false;

  /// Returns the parameters that may be evaluated.
  [[nodiscard]] Interval limits() const { return periodic ? Range().interval : interval; }
  /// Returns the length, or 1 if there is no end.
  [[nodiscard]] double size() const {
    return std::isfinite(interval.length()) ? interval.length() : 1;
  }
  /// Brings a periodic parameter into the interval.
  [[nodiscard]] double wrap(double t) const;
  /// Moves a periodic parameter by whole periods, to lie nearest to `hint`.
  [[nodiscard]] double nearest(double t, double hint) const {
    return periodic ? t + shift_towards(t, hint, interval.length()) : t;
  }
  /// Returns a step of the range's size from `t` towards its middle.
  [[nodiscard]] double inward(double t) const {
    return std::isfinite(interval.length()) && wrap(t) > interval.at(0.5) ? -size() : size();
  }
};

/// The parameters of a surface in both directions.
struct Ranges {
  Range u;
  Range v;
};

/// The range of a parameter that is an angle.
inline constexpr Range angle_range{{0, full_turn}, true};

inline double clamp_to(Interval interval, double t) {
  return std::max(interval.low, std::min(t, interval.high));
}

inline Range range_of(const SplineBasis& basis) {
  return {{basis.knots[basis.degree], basis.knots[basis.pole_count()]}, basis.periodic};
}

Range range_of(const Curve& curve);

/// Returns the range of v on a torus. A lemon ends where its profile meets the axis; other tori
/// have the whole circle.
Range profile_range(const Torus& torus);

Ranges ranges_of(const Surface& surface);

/// A surface as one offset, perhaps of zero, from a basis that is no offset.
struct OffsetBasis {
  const Surface* basis;
  double distance = 0;
};

/// Returns the innermost basis of a surface and the sum of its offsets. It points into `surface`.
OffsetBasis unwrap_offsets(const Surface& surface);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/parameter_range.ipp>
#endif
