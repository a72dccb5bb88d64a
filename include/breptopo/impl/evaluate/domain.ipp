#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo {
namespace detail::geo {

/// Whether two ends coincide, and not merely because all between them is tiny.
inline bool ends_meet(const Vec3& start, const Vec3& middle, const Vec3& end) {
  const double gap = (end - start).norm();
  return gap <= Tolerances().linear && gap <= 1e-3 * (middle - start).norm();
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
  for (const double share : {0.47, 0.03, 0.29, 0.71, 0.97}) {
    const double t = std::isfinite(other.length()) ? other.at(share) : share;
    if (!ends_meet(at(0, t), at(0.43, t), at(1, t))) return false;
  }
  return true;
}

}  // namespace detail::geo

BREPTOPO_INLINE Domain domain_of(const Curve& curve) {
  const auto [interval, periodic] = detail::geo::range_of(curve);
  if (!std::isfinite(interval.length())) return {interval};
  return {interval, periodic,
          periodic || detail::geo::ends_meet(point_at(curve, interval.low),
                                             point_at(curve, interval.at(0.43)),
                                             point_at(curve, interval.high))};
}

BREPTOPO_INLINE SurfaceDomain domain_of(const Surface& surface) {
  const auto [u, v] = detail::geo::ranges_of(surface);
  return {{u.interval, u.periodic, detail::geo::closes(surface, 0)},
          {v.interval, v.periodic, detail::geo::closes(surface, 1)}};
}

BREPTOPO_INLINE std::vector<double> sample_parameters(const Curve& curve, Interval interval,
                                                      double max_turn) {
  if (curve.get_if<Line>()) return {interval.low, interval.high};
  std::vector<double> parameters{interval.low};
  if (curve.get_if<Circle>()) {
    detail::geo::append_steps(parameters, interval.high, interval.length() / max_turn);
    return parameters;
  }
  const std::vector<double> steps = detail::geo::coarse_steps(curve, interval);
  for (std::size_t i = 1; i < steps.size(); ++i) {
    detail::geo::append_following(parameters, curve, steps[i], max_turn);
  }
  return parameters;
}

}  // namespace breptopo
