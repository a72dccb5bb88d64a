#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/geometry/domain.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace breptopo::detail::query {

BREPTOPO_INLINE std::vector<double> probe_parameters(const BoundedCurve& piece) {
  // The turn between samples, in radians, trades time against the chance to miss a minimum.
  constexpr double max_turn = 0.2;
  // These shares are uneven, to avoid points of symmetry, and two lie close to the ends.
  constexpr std::array extra_shares{0.001, 0.13, 0.29, 0.47, 0.71, 0.87, 0.999};
  // Parameters closer than this share of the interval differ only by rounding.
  constexpr double rounding_share = 1e-9;
  std::vector<double> parameters = sample_parameters(piece.curve, piece.interval, max_turn);
  for (const double share : extra_shares) {
    parameters.push_back(piece.interval.at(share));
  }
  const auto repeats = [&](double a, double b) {
    return b - a < rounding_share * piece.interval.length();
  };
  sort_unique(parameters, repeats);
  return parameters;
}

BREPTOPO_INLINE Vec3 radial_offset(const Line& axis, const Vec3& point) {
  const Vec3 offset = point - axis.origin;
  return offset - offset.dot(axis.direction) * axis.direction;
}

BREPTOPO_INLINE BoundedCurve trimmed_at_axis(const Line& axis, const BoundedCurve& piece,
                                             double tolerance) {
  // This share is enough to get clear of the axis, and leaves little of the piece unchecked.
  constexpr double end_share = 0.02;
  const auto cut = [&](double end) {
    return radial_offset(axis, piece.at(end)).norm() <= tolerance ? end_share : 0.0;
  };
  return {piece.curve, {piece.interval.at(cut(0)), piece.interval.at(1 - cut(1))}};
}

BREPTOPO_INLINE bool meets_axis_between_ends(const Line& axis, const BoundedCurve& piece,
                                             double tolerance) {
  const auto distance = [&](double t) {
    return radial_offset(axis, point_at(piece.curve, t)).norm();
  };
  return least_along(trimmed_at_axis(axis, piece, tolerance), distance) <= tolerance;
}

}  // namespace breptopo::detail::query
