#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/geometry/closure.hpp>
#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <array>
#include <cmath>

namespace breptopo::detail::geo {

/// Where `ends_meet` gets its middle point. At 1/2, a figure of eight would be back at its start.
inline constexpr double closure_middle_share = 0.43;

/// Returns whether two ends coincide, and not merely because all between them is tiny.
inline bool ends_meet(const Vec3& start, const Vec3& middle, const Vec3& end) {
  const double gap = (end - start).norm();
  // Being closed is a property of the geometry, so it must be the same for every caller.
  constexpr double max_gap = Tolerances().linear;
  // The gap must also be small against the shape, or every tiny shape would be closed.
  constexpr double max_relative_gap = 1e-3;
  return gap <= max_gap && gap <= max_relative_gap * (middle - start).norm();
}

BREPTOPO_INLINE bool closes(const Curve& curve, Interval interval) {
  return ends_meet(point_at(curve, interval.low),
                   point_at(curve, interval.at(closure_middle_share)),
                   point_at(curve, interval.high));
}

BREPTOPO_INLINE bool closes(const Surface& surface, int direction) {
  const Ranges ranges = ranges_of(surface);
  const Range& along = direction == 0 ? ranges.u : ranges.v;
  const Interval other = (direction == 0 ? ranges.v : ranges.u).interval;
  if (along.periodic || !std::isfinite(along.interval.length())) return along.periodic;
  const auto at = [&](double share, double t) {
    const double s = along.interval.at(share);
    return point_at(surface, direction == 0 ? Vec2(s, t) : Vec2(t, s));
  };
  // These uneven places along the seam keep clear of poles and of planes of symmetry.
  constexpr std::array shares{0.47, 0.03, 0.29, 0.71, 0.97};
  for (const double share : shares) {
    const double t = std::isfinite(other.length()) ? other.at(share) : share;
    if (!ends_meet(at(0, t), at(closure_middle_share, t), at(1, t))) return false;
  }
  return true;
}

}  // namespace breptopo::detail::geo
