#pragma once

#include <breptopo/detail/geometry/closure.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/domain.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Domain domain_of(const Curve& curve) {
  const auto [interval, periodic] = detail::geo::range_of(curve);
  if (!std::isfinite(interval.length())) return {interval};
  return {interval, periodic, periodic || detail::geo::closes(curve, interval)};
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
