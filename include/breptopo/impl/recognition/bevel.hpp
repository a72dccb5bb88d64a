#pragma once

// Measures one face as a chamfer, before its neighbours have a say.

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/impl/recognition/strips.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace breptopo::detail::recognition {

/// A face that has the shape of a chamfer.
struct Bevel {
  ChamferFace strip = {};  ///< its face is null if there is no such shape
  Convexity convexity = Convexity::unknown;
  double slenderness = 0;  ///< the reach of the larger support, in widths of the face

  explicit operator bool() const { return static_cast<bool>(strip.face); }
};

/// Returns whether an edge turns as the side of a chamfer does: by clearly more than a draft, and
/// clearly less than a right angle.
inline bool is_oblique(const Joint& joint) {
  constexpr double min_turn = half_turn * 9 / 180;
  constexpr double max_turn = half_turn * 81 / 180;
  return (joint.convexity == Convexity::convex || joint.convexity == Convexity::concave) &&
         joint.turn > min_turn && joint.turn < max_turn;
}

/// Returns how far the boundary of a face reaches from one of its edges, straight into the face.
inline double reach_from(const Survey& survey, MaximalFaceId face, MaximalEdgeId edge) {
  constexpr std::size_t most_edges = 32;  // bounds the cost on a face with thousands of holes
  const Sample at = survey.middle(face, edge);
  const std::span<const MaximalEdgeId> borders = survey.borders(face);
  const bool flat = survey.surface(face).get_if<Plane>();
  double reach = 0;
  for (std::size_t i = 0; i < borders.size(); i += 1 + borders.size() / most_edges) {
    const std::span<const EdgeUse> uses = survey.maximal.edges(borders[i]);
    for (std::size_t k = 0; k < uses.size(); k += 1 + uses.size() / most_edges) {
      for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        const Vec3 point = point_on(survey.body, uses[k].edge, share);
        double distance = (point - at.point).dot(at.inward());
        // The opposite side of a narrow cone lies a long way off, but is close to the edge.
        if (distance > reach && !flat)
          distance =
              std::min(distance, (nearest_on(survey, {&edge, 1}, point).point - point).norm());
        reach = std::max(reach, distance);
      }
    }
  }
  return reach;
}

/// Returns the direction in the parameters that a sample's tangent has.
inline Vec2 parameter_step(const Sample& at) {
  const Vec3 normal = at.du.cross(at.dv);
  return {at.tangent.cross(at.dv).dot(normal), at.du.cross(at.tangent).dot(normal)};
}

/// Returns the range of the distances from one side of a face straight across to the other side.
/// There is none if the two do not face each other, or the face is not straight in between.
inline std::optional<Interval> widths_of(const Survey& survey, const Strip& strip) {
  constexpr double max_sag = 0.02;  // the angle by which the chord may leave the face
  const double min_cosine = std::cos(max_stray(survey.surface(strip.face)));
  std::optional<Interval> widths;
  for (const std::size_t side : {0, 1}) {
    const MaximalEdgeId edge = longest(survey, strip.sides[side].edges);
    for (const Sample& from : survey.samples(strip.face, edge)) {
      const Vec3 chord =
          nearest_on(survey, strip.sides[1 - side].edges, from.point).point - from.point;
      const double width = chord.norm();
      if (chord.dot(from.inward()) <= min_cosine * width) continue;
      if (std::abs(chord.dot(from.normal)) > max_sag * width) return std::nullopt;
      widths = hull(widths.value_or(Interval{width, width}), {width, width});
    }
  }
  return widths;
}

/// Returns the chamfer that a face would be with `seed`, one of its `oblique` edges, on one side.
inline Bevel bevel_along(const Survey& survey, MaximalFaceId face, MaximalEdgeId seed,
                         const std::vector<MaximalEdgeId>& oblique) {
  // The supports of a sharper edge meet so far out that the face is rather the top of a rib.
  constexpr double max_total_turn = half_turn * 140 / 180;
  constexpr double max_widening = 2;  // a chamfer widens where the angle of its edge changes
  const Sample at = survey.middle(face, seed);
  const Vec2 along = parameter_step(at);
  Bevel bevel{{{face}}, survey.joint(seed).convexity};
  for (const MaximalEdgeId edge : oblique) {
    if (survey.joint(edge).convexity != bevel.convexity) continue;
    if (const auto side = side_of(survey, face, edge, along))
      bevel.strip.sides[*side].edges.push_back(edge);
  }
  auto& [left, right] = bevel.strip.sides;
  // A flat ring between two cones has sides that follow no direction of its parameters.
  if (right.edges.empty() && survey.borders(face).size() == 2 && oblique.size() == 2 &&
      survey.maximal.loops(face).size() == 2 &&
      survey.joint(oblique[0]).convexity == survey.joint(oblique[1]).convexity) {
    left.edges = {oblique[0]};
    right.edges = {oblique[1]};
  }
  if (left.edges.empty() || right.edges.empty()) return {};
  const std::array edges{longest(survey, left.edges), longest(survey, right.edges)};
  if (survey.joint(edges[0]).turn + survey.joint(edges[1]).turn > max_total_turn) return {};
  const std::optional<Interval> widths = widths_of(survey, bevel.strip);
  if (!widths || widths->high > max_widening * widths->low) return {};
  bevel.strip.width = widths->high;
  for (const MaximalEdgeId edge : edges) {
    const double reach = reach_from(survey, survey.neighbour(face, edge), edge);
    bevel.slenderness = std::max(bevel.slenderness, reach / widths->high);
  }
  complete(survey, bevel.strip);
  return bevel;
}

/// Returns the most slender chamfer that a face could be.
inline Bevel bevel_on(const Survey& survey, MaximalFaceId face) {
  constexpr int most_seeds = 6;  // a chamfer has few edges, and its sides are among the longest
  std::vector<MaximalEdgeId> oblique;
  for (const MaximalEdgeId edge : survey.borders(face))
    if (is_oblique(survey.joint(edge))) oblique.push_back(edge);
  Bevel best;
  std::vector<MaximalEdgeId> seeds = oblique;
  for (int i = 0; i < most_seeds && seeds.size() > 1; ++i) {
    const MaximalEdgeId seed = longest(survey, seeds);
    const Bevel bevel = bevel_along(survey, face, seed, oblique);
    std::erase_if(
        seeds, [&](MaximalEdgeId edge) { return edge == seed || is_on_side(bevel.strip, edge); });
    if (bevel.slenderness > best.slenderness) best = bevel;
  }
  return best;
}

}  // namespace breptopo::detail::recognition
