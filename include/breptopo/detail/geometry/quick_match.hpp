#pragma once

#include <breptopo/detail/geometry/match_rules.hpp>
#include <breptopo/geometry/types.hpp>

#include <cmath>
#include <optional>

namespace breptopo::detail::geo {

/// Returns how the planes of two frames match if they coincide closely or cross, and else nothing.
/// It runs for every pair of neighbouring planar faces, so callers must be able to inline it.
[[gnu::flatten]] inline std::optional<Match> match_planes_quickly(const Frame& a, const Frame& b,
                                                                  const Tolerances& tolerances) {
  const double squared_tilt = a.z.cross(b.z).squaredNorm();
  // The gap starts within half of `linear`, and grows at most half as fast as `angular` allows.
  if (4 * squared_tilt <= tolerances.angular * tolerances.angular &&
      2 * std::abs((a.origin - b.origin).dot(b.z)) <= tolerances.linear) {
    // The normals are parallel, so one large component of each tells whether they agree.
    const auto agreement = [&](int i, int j) {
      return (a.x[i] * a.y[j] - a.x[j] * a.y[i]) * (b.x[i] * b.y[j] - b.x[j] * b.y[i]);
    };
    // Every unit vector has a component above this.
    constexpr double large_component = 0.5;
    if (std::abs(a.z.z()) > large_component) return match_of_sign(agreement(0, 1));
    return match_of_sign(std::abs(a.z.y()) > large_component ? agreement(2, 0) : agreement(1, 2));
  }
  if (squared_tilt > allowed_tilt(tolerances) * allowed_tilt(tolerances)) return Match::none;
  return std::nullopt;
}

/// Returns the result of `match_surfaces` where that is cheap and the same for any extent: for one
/// shared handle, a null handle, planes that coincide closely or cross, and unlike analytic types.
std::optional<Match> match_quickly(const Surface& reference, const Surface& other,
                                   const Tolerances& tolerances = {});

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/quick_match.ipp>
#endif
