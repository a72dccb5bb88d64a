#pragma once

#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/impl/recognition/rolling_ball.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace breptopo::detail::recognition {

/// Returns whether the concave blend `inner` lines the convex blend `outer`: both are on one axis,
/// and their sides lie over each other.
inline bool make_a_bend(const Survey& survey, const Blend& inner, const Blend& outer) {
  constexpr double max_offset = 1e-3;  // of the outer radius, between axes that are meant as one
  const Cylinder& small = *survey.surface(inner.strip.face).get_if<Cylinder>();
  const Cylinder& large = *survey.surface(outer.strip.face).get_if<Cylinder>();
  if (small.radius >= large.radius || small.frame.z.cross(large.frame.z).norm() > kink_angle)
    return false;
  for (const StripSide& side : inner.strip.sides) {
    const Sample at = survey.middle(inner.strip.face, longest(survey, side.edges));
    const Vec3 behind = at.point - (large.radius - small.radius) * at.normal;
    const auto passes_behind = [&](const StripSide& other) {
      return (nearest_on(survey, other.edges, behind).point - behind).norm() <=
             max_offset * large.radius;
    };
    if (!std::ranges::any_of(outer.strip.sides, passes_behind)) return false;
  }
  return true;
}

/// Sets the partners of the cylindrical blends that are the two skins of a bent wall. The faces
/// round a blend's ends lead to its partner, but may have thousands of edges, so axes are sorted.
inline void pair_bends(const Survey& survey, Blends& blends) {
  constexpr double key_slack = 1e-2;    // of the radius; it only narrows the search
  const Vec3 oblique(0.48, 0.6, 0.64);  // a unit vector that rows of features seldom lie across
  IdArray<MaximalFaceId, double> keys(blends.size(), 0.0);
  std::vector<MaximalFaceId> concave;
  std::vector<double> sorted;
  std::vector<MaximalFaceId> convex;
  Vec3 origin = Vec3::Zero();
  for (const Blend& blend : blends) {
    if (blend.side_count() < 2) continue;
    const MaximalFaceId face = blend.strip.face;
    const auto* tube = survey.surface(face).get_if<Cylinder>();
    if (tube == nullptr) continue;
    // Seen from a point of the body, the rounding of an axis moves its nearest point little.
    if (concave.empty() && convex.empty())
      origin = survey.middle(face, blend.strip.sides[0].edges.front()).point;
    const Vec3 offset = tube->frame.origin - origin;
    keys[face] = (offset - offset.dot(tube->frame.z) * tube->frame.z).dot(oblique);
    (blend.convexity == Convexity::concave ? concave : convex).push_back(face);
    if (blend.convexity == Convexity::concave) sorted.push_back(keys[face]);
  }
  sort_ascending(sorted);
  const auto rank = [&](double key) {
    return static_cast<std::size_t>(std::ranges::lower_bound(sorted, key) - sorted.begin());
  };
  std::vector<MaximalFaceId> by_key(sorted.size());
  std::vector<std::size_t> ties(sorted.size(), 0);
  for (const MaximalFaceId face : concave)
    by_key[rank(keys[face]) + ties[rank(keys[face])]++] = face;

  for (const MaximalFaceId face : convex) {
    BlendFace& outer = blends[face].strip;
    const double slack = key_slack * outer.radius.high;
    for (std::size_t i = rank(keys[face] - slack), end = rank(keys[face] + slack); i < end; ++i) {
      BlendFace& inner = blends[by_key[i]].strip;
      if (!make_a_bend(survey, blends[inner.face], blends[face])) continue;
      // Of several walls round one axis, each skin pairs with the nearest.
      if (!outer.bend_partner || blends[outer.bend_partner].strip.radius.high < inner.radius.high)
        outer.bend_partner = inner.face;
      if (!inner.bend_partner || blends[inner.bend_partner].strip.radius.high > outer.radius.high)
        inner.bend_partner = face;
    }
  }
}

}  // namespace breptopo::detail::recognition
