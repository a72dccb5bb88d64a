#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/roots.hpp>

#include <cmath>
#include <utility>
#include <vector>

namespace breptopo::detail {

inline double quartic_at(const Quartic& p, double t) {
  return p[0] + t * (p[1] + t * (p[2] + t * (p[3] + t * p[4])));
}

BREPTOPO_INLINE std::vector<double> sign_changes(const Quartic& p, double reach) {
  if (p[1] == 0 && p[2] == 0 && p[3] == 0 && p[4] == 0) return {};
  // Between two turning points there is one root at most.
  const Quartic derivative = derivative_of(p);
  std::vector<double> ends = sign_changes(derivative, reach);
  ends.push_back(reach);
  std::vector<double> roots;
  double start = -reach;
  for (const double end : ends) {
    const Interval bracket{std::exchange(start, end), end};
    const bool rising = quartic_at(p, bracket.low) < 0;
    if (rising == (quartic_at(p, end) < 0)) continue;
    const double sign = rising ? 1 : -1;
    // A Newton step below this share of the reach is only rounding.
    constexpr double relative_step = 1e-15;
    roots.push_back(newton_root(bracket, bracket.at(0.5), {}, [&](double t) {
      const double value = sign * quartic_at(p, t);
      const double slope = sign * quartic_at(derivative, t);
      return NewtonSample{value, slope, std::abs(value) <= relative_step * reach * std::abs(slope)};
    }));
  }
  return roots;
}

}  // namespace breptopo::detail
