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

/// Sets each wing's angle and curvature. Returns false if some geometry is missing.
inline bool measure_wings(std::vector<Wing>& wings, SpatialQueries& queries) {
  Vec3 zero = Vec3::Zero();
  for (Wing& wing : wings) {
    const FinSample at = queries.sample(wing.fin, off_centre_share);
    if (at.normal.isZero() || at.tangent.isZero()) return false;
    const double sign = wing.leading.side == Side::front ? 1 : -1;
    const Vec3 outward = sign * at.normal.cross(at.tangent);
    if (zero.isZero()) zero = outward;
    wing.angle = std::atan2(zero.cross(outward).dot(at.tangent), zero.dot(outward));
    wing.curvature = sign * at.curvature;
  }
  return true;
}

/// Calls `refine` on each run of sorted wings whose neighbours differ in `key` by at most `slack`.
template <class Key, class Refine>
void refine_ties(std::span<Wing> wings, Key key, double slack, Refine refine) {
  for (std::size_t first = 0, last = 1; first < wings.size(); first = last++) {
    while (last < wings.size() && wings[last].*key - wings[last - 1].*key <= slack) ++last;
    if (last - first > 1) refine(wings.subspan(first, last - first));
  }
}

/// Swaps neighbouring wings that put material and void in one gap, if the other order does not.
/// Faces of solids that touch may cross in this way within their tolerance.
inline void uncross_wings(std::vector<Wing>& wings, const SolidSides& solid_sides) {
  // In radians. A wider angle is taken as a true crossing, not as an effect of tolerances.
  constexpr double widest_crossing = 0.05;
  const auto at = [&](std::size_t i) -> Wing& { return wings[i % wings.size()]; };
  const auto bounds_material = [&](const Wing& wing) {
    return solid_sides[wing.leading] != 0 || solid_sides[wing.trailing()] != 0;
  };
  const auto agree = [&](const Wing& a, const Wing& b) {
    return (solid_sides[a.leading] != 0) == (solid_sides[b.trailing()] != 0);
  };
  for (std::size_t i = 0; i < wings.size(); ++i) {
    Wing& a = at(i + 1);
    Wing& b = at(i + 2);
    if (bounds_material(a) && bounds_material(b) &&
        !(agree(at(i), a) && agree(a, b) && agree(b, at(i + 3))) && agree(at(i), b) &&
        agree(b, a) && agree(a, at(i + 3)) &&
        std::abs(shortest_offset(b.angle - a.angle, full_turn)) <= widest_crossing)
      std::swap(a, b);
  }
}

BREPTOPO_INLINE void sort_wings(std::vector<Wing>& wings, SpatialQueries& queries,
                                const SolidSides& solid_sides) {
  // The cut at ±π moves by this angle, far more than `max_tilt`, so that it splits no tie there.
  constexpr double cut_shift = 1e-3;
  // Curvatures that differ by this share are equal, since files round their radii.
  constexpr double relative_curvature_slack = 1e-6;
  // The curvature that rounding may give to a flat face.
  constexpr double flat_curvature = 1e-12;
  if (!measure_wings(wings, queries)) return;
  for (Wing& wing : wings) {
    if (wing.angle < -half_turn + cut_shift) wing.angle += full_turn;
  }
  const auto sort_by = [](std::span<Wing> run, auto key) {
    std::ranges::sort(run, [&](const Wing& a, const Wing& b) {
      return std::pair(key(a), a.leading) < std::pair(key(b), b.leading);
    });
  };
  sort_by(wings, [](const Wing& wing) { return wing.angle; });
  refine_ties(wings, &Wing::angle, max_tilt, [&](std::span<Wing> tangent) {
    sort_by(tangent, [](const Wing& wing) { return wing.curvature; });
    const double scale =
        std::max(std::abs(tangent.front().curvature), std::abs(tangent.back().curvature));
    const double slack = relative_curvature_slack * scale + flat_curvature;
    refine_ties(tangent, &Wing::curvature, slack, [&](std::span<Wing> coincident) {
      sort_by(coincident, [&](const Wing& wing) { return solid_sides[wing.leading] != 0; });
    });
  });
  uncross_wings(wings, solid_sides);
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
