#pragma once

// The rules that all comparisons of curves and surfaces share.

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/match.hpp>

#include <algorithm>

namespace breptopo::detail::geo {

/// Returns `max_tilt`, or the caller's angular tolerance if that is looser.
inline double allowed_tilt(const Tolerances& tolerances) {
  return std::max(max_tilt, tolerances.angular);
}

/// Returns the gap that is allowed at a distance from the point where a direction is given.
inline double allowed_gap(const Tolerances& tolerances, double distance) {
  return tolerances.linear + tolerances.angular * distance;
}

/// Returns `same` for a positive sign, and `opposed` for any other.
inline Match match_of_sign(double sign) { return sign > 0 ? Match::same : Match::opposed; }

}  // namespace breptopo::detail::geo
