#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/topology/radial_order.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE std::vector<Wing> wings_of(const Topology& body, EdgeId edge) {
  std::vector<Wing> wings;
  wings.reserve(4);
  for (const FinId fin : body.fins(edge)) {
    const Orientation orientation = body.orientation(fin);
    if (orientation == Orientation::external) continue;
    if (orientation != Orientation::reversed) wings.push_back({fin, {body.face(fin), Side::front}});
    if (orientation != Orientation::forward) wings.push_back({fin, {body.face(fin), Side::back}});
  }
  return wings;
}

/// Sets each wing's angle and bend. Returns false if some geometry is missing.
inline bool measure_wings(std::vector<Wing>& wings, Space& space) {
  constexpr double share = 0.4371;  // off the middle, where symmetric faces tend to touch
  Vec3 zero = Vec3::Zero();
  for (Wing& wing : wings) {
    const FinSample at = space.sample(wing.fin, share);
    if (at.normal.isZero() || at.tangent.isZero()) return false;
    const double sign = wing.leading.side == Side::front ? 1 : -1;
    const Vec3 outward = sign * at.normal.cross(at.tangent);
    if (zero.isZero()) zero = outward;
    wing.angle = std::atan2(zero.cross(outward).dot(at.tangent), zero.dot(outward));
    wing.bend = sign * at.curvature;
  }
  return true;
}

/// Sorts runs of wings whose `key` differs by no more than `slack` with `refine`.
template <class Key, class Refine>
void refine_ties(std::span<Wing> wings, Key key, double slack, Refine refine) {
  for (std::size_t first = 0, last = 1; first < wings.size(); first = last++) {
    while (last < wings.size() && wings[last].*key - wings[last - 1].*key <= slack) ++last;
    if (last - first > 1) refine(wings.subspan(first, last - first));
  }
}

/// Faces of solids that touch may cross within their tolerance. Where such neighbours would put
/// material and void in one gap, and would not the other way round, they change places.
inline void uncross_wings(std::vector<Wing>& wings, const Claims& claims) {
  constexpr double widest_crossing = 0.05;
  const auto at = [&](std::size_t i) -> Wing& { return wings[i % wings.size()]; };
  const auto is_claimed = [&](const Wing& wing) {
    return claims[wing.leading] != 0 || claims[wing.trailing()] != 0;
  };
  const auto agree = [&](const Wing& a, const Wing& b) {
    return (claims[a.leading] != 0) == (claims[b.trailing()] != 0);
  };
  for (std::size_t i = 0; i < wings.size(); ++i) {
    Wing& a = at(i + 1);
    Wing& b = at(i + 2);
    if (is_claimed(a) && is_claimed(b) &&
        !(agree(at(i), a) && agree(a, b) && agree(b, at(i + 3))) && agree(at(i), b) &&
        agree(b, a) && agree(a, at(i + 3)) &&
        std::abs(shortest_offset(b.angle - a.angle, full_turn)) <= widest_crossing)
      std::swap(a, b);
  }
}

BREPTOPO_INLINE void sort_wings(std::vector<Wing>& wings, Space& space, const Claims& claims) {
  if (!measure_wings(wings, space)) return;
  for (Wing& wing : wings) {  // so that no tie straddles the cut at ±π
    if (wing.angle < -half_turn + 1e-3) wing.angle += full_turn;
  }
  const auto sort_by = [](std::span<Wing> run, auto key) {
    std::ranges::sort(run, [&](const Wing& a, const Wing& b) {
      return std::pair(key(a), a.leading) < std::pair(key(b), b.leading);
    });
  };
  sort_by(wings, [](const Wing& wing) { return wing.angle; });
  refine_ties(wings, &Wing::angle, max_tilt, [&](std::span<Wing> tangent) {
    sort_by(tangent, [](const Wing& wing) { return wing.bend; });
    const double scale = std::max(std::abs(tangent.front().bend), std::abs(tangent.back().bend));
    refine_ties(tangent, &Wing::bend, 1e-6 * scale + 1e-12, [&](std::span<Wing> coincident) {
      sort_by(coincident, [&](const Wing& wing) { return claims[wing.leading] != 0; });
    });
  });
  uncross_wings(wings, claims);
}

BREPTOPO_INLINE void store_radial_order(Topology& body, EdgeId edge, std::span<const Wing> wings) {
  std::vector<FinId> fins;
  for (const Wing& wing : wings) {
    if (is_bounding(body.orientation(wing.fin)) || wing.leading.side == Side::front) {
      fins.push_back(wing.fin);
    }
  }
  for (const FinId fin : body.fins(edge)) {
    if (body.orientation(fin) == Orientation::external) fins.push_back(fin);
  }
  Tables& tables = Access::tables(body);
  for (std::size_t i = 0; i < fins.size(); ++i) {
    tables.fins[fins[i]].radial = fins[(i + 1) % fins.size()];
  }
}

}  // namespace breptopo::detail
