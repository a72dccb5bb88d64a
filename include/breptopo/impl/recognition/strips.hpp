#pragma once

// What blends and chamfers share: both are strips with two sides that run the same way.

#include <breptopo/impl/recognition/survey.hpp>
#include <breptopo/modeling/recognized_features.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail::recognition {

/// The share by which two sizes may differ and be meant as one. Files round radii to a few digits.
inline constexpr double size_rounding = 1e-6;

/// Returns whether a size is at most a limit, but for rounding.
inline bool is_within(double size, double limit) { return size <= limit * (1 + size_rounding); }

/// Returns the least interval that holds two others.
inline Interval hull(Interval a, Interval b) {
  return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

/// Returns whether a list in ascending order holds an id.
template <Identifier I>
bool holds(const std::vector<I>& ids, I id) {
  return std::binary_search(ids.begin(), ids.end(), id);
}

/// Returns whether an edge is on either side of a strip.
inline bool is_on_side(const Strip& strip, MaximalEdgeId edge) {
  return holds(strip.sides[0].edges, edge) || holds(strip.sides[1].edges, edge);
}

/// Returns the angle by which a side of a strip may stray from the strip's direction. On an
/// analytic surface it is a line of the parameters; on others it only follows them roughly.
inline double max_stray(const Surface& surface) {
  constexpr double analytic = 0.02;
  constexpr double free_form = 0.5;
  return geo::is_analytic(surface) ? analytic : free_form;
}

/// Returns the side that an edge is on, if most of it follows the direction `along` of the face's
/// parameters: 0 for the left, and 1 for the right.
inline std::optional<std::size_t> side_of(const Survey& survey, MaximalFaceId face,
                                          MaximalEdgeId edge, const Vec2& along) {
  constexpr double most = 0.7;  // lets one sample of five be spoilt, as by a pole
  const double min_cosine = std::cos(max_stray(survey.surface(face)));
  double total = 0;
  std::array<double, 2> lengths{};
  for (const Sample& at : survey.samples(face, edge)) {
    const double cosine = at.tangent.dot(at.direction(along));
    total += at.weight;
    if (std::abs(cosine) > min_cosine) lengths[cosine > 0 ? 1 : 0] += at.weight;
  }
  if (std::max(lengths[0], lengths[1]) < most * total) return std::nullopt;
  return lengths[1] > lengths[0] ? 1 : 0;
}

/// Fills in the supports and cross edges of a strip from the edges of its sides.
inline void complete(const Survey& survey, Strip& strip) {
  for (StripSide& side : strip.sides) {
    sort_unique(side.edges);
    side.supports.clear();
    for (const MaximalEdgeId edge : side.edges)
      side.supports.push_back(survey.neighbour(strip.face, edge));
    sort_unique(side.supports);
  }
  strip.cross_edges.clear();
  for (const MaximalEdgeId edge : survey.borders(strip.face))
    if (!is_on_side(strip, edge)) strip.cross_edges.push_back(edge);
}

/// Returns the longest of some edges, which must not be none.
inline MaximalEdgeId longest(const Survey& survey, std::span<const MaximalEdgeId> edges) {
  MaximalEdgeId best = edges.front();
  for (const MaximalEdgeId edge : edges)
    if (survey.joint(edge).length > survey.joint(best).length) best = edge;
  return best;
}

/// A point of an edge.
struct EdgePoint {
  EdgeId edge = {};
  double share = 0;
  Vec3 point = Vec3::Zero();
};

/// Returns the point of some joints that is nearest to `point`, which must be finite.
inline EdgePoint nearest_on(const Survey& survey, std::span<const MaximalEdgeId> edges,
                            const Vec3& point) {
  EdgePoint best;
  double least = std::numeric_limits<double>::infinity();
  for (const MaximalEdgeId edge : edges) {
    for (const EdgeUse& use : survey.maximal.edges(edge)) {
      const Curve& curve = survey.body.curve(use.edge);
      const Interval range = survey.body.interval(use.edge);
      const double t = parameter_of(curve, point, range);
      const Vec3 foot = point_at(curve, t);
      const double distance = (foot - point).norm();
      if (best.edge && distance >= least) continue;
      least = distance;
      best = {use.edge, range.length() > 0 ? (t - range.low) / range.length() : 0, foot};
    }
  }
  return best;
}

}  // namespace breptopo::detail::recognition
