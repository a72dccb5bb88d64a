#pragma once

#include <breptopo/impl/recognition/rolling_ball.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace breptopo::detail::recognition {

/// Returns the smooth edges at which edge blends end on a face.
inline std::vector<MaximalEdgeId> blend_ends(const Survey& survey, const Blends& blends,
                                             MaximalFaceId face) {
  std::vector<MaximalEdgeId> ends;
  for (const MaximalEdgeId edge : survey.borders(face)) {
    if (!survey.is_smooth(edge)) continue;
    const Blend& other = blends[survey.neighbour(face, edge)];
    if (other && other.strip.kind == StripKind::edge && !is_on_side(other.strip, edge))
      ends.push_back(edge);
  }
  return ends;
}

/// Decides which faces are blends, of any radius, so that a limit cannot change a face's role.
class BlendFinder {
 public:
  explicit BlendFinder(const Survey& survey)
      : survey_(survey), blends_(survey.maximal.faces().size()), refused_(blends_.size(), 0) {}

  Blends run() && {
    for (const MaximalFaceId face : blends_.ids())
      if (is_curved(face) && !is_sphere(face)) try_edge_blend(face);
    drop_supports();
    follow_chains();
    for (const MaximalFaceId face : blends_.ids())
      if (is_open(face)) try_corner(face);
    for (const MaximalFaceId face : blends_.ids())
      if (is_open(face) && is_sphere(face)) try_edge_blend(face);
    drop_supports();
    return std::move(blends_);
  }

 private:
  /// The turn from which a face is a full round, such as the end of a slot. Its supports then meet
  /// nowhere, or ten radii away. It allows for a draft of five degrees on each.
  static constexpr double max_turn = half_turn - 0.2;

  bool is_curved(MaximalFaceId face) const {
    return survey_.surface(face) && !survey_.surface(face).get_if<Plane>();
  }
  bool is_sphere(MaximalFaceId face) const { return survey_.surface(face).get_if<Sphere>(); }
  /// Returns whether a face may still become a blend.
  bool is_open(MaximalFaceId face) const {
    return is_curved(face) && !blends_[face] && refused_[face] == 0;
  }

  void try_edge_blend(MaximalFaceId face) {
    Blend blend = geo::is_analytic(survey_.surface(face)) ? analytic_blend(survey_, face)
                                                          : free_form_blend(survey_, face);
    if (blend.side_count() < 2) return;
    const auto& [left, right] = blend.strip.sides;
    if (blend.turn >= max_turn || (left.supports.size() == 1 && left.supports == right.supports)) {
      refused_[face] = 1;
    } else {
      blends_[face] = std::move(blend);
    }
  }

  /// Drops the faces that are tangent only to smaller blends along them, as a boss between two
  /// fillets is. Without those they would have sharp edges.
  void drop_supports() {
    std::vector<MaximalFaceId> supports;
    for (const Blend& blend : blends_) {
      if (blend.side_count() < 2) continue;
      const auto is_rolled_on = [&](MaximalEdgeId edge) {
        const Blend& other = blends_[survey_.neighbour(blend.strip.face, edge)];
        return other && is_on_side(other.strip, edge) &&
               !is_within(blend.strip.radius.low, other.strip.radius.high);
      };
      if (std::ranges::all_of(blend.strip.sides[0].edges, is_rolled_on) &&
          std::ranges::all_of(blend.strip.sides[1].edges, is_rolled_on))
        supports.push_back(blend.strip.face);
    }
    for (const MaximalFaceId face : supports) {
      blends_[face] = {};
      refused_[face] = 1;
    }
  }

  /// Adds the faces that continue a blend, but could not be told by themselves: their ball rolls
  /// along a sharp edge, or a later feature has taken one side.
  void follow_chains() {
    std::vector<MaximalFaceId> queue;
    for (const Blend& blend : blends_)
      if (blend) queue.push_back(blend.strip.face);
    while (!queue.empty()) {
      const MaximalFaceId face = queue.back();
      queue.pop_back();
      const auto cross = [&](MaximalFaceId from, MaximalEdgeId edge) {
        if (!survey_.is_smooth(edge)) return;
        const MaximalFaceId next = survey_.neighbour(from, edge);
        if (!is_open(next) || is_sphere(next)) return;
        blends_[next] = continuation(blends_[face], edge, next);
        if (blends_[next]) queue.push_back(next);
      };
      for (const MaximalEdgeId edge : blends_[face].strip.cross_edges) {
        cross(face, edge);
        // The ball may also come to rest in a corner, and leave it another way.
        const MaximalFaceId rest = survey_.neighbour(face, edge);
        if (!survey_.is_smooth(edge) || !is_sphere(rest)) continue;
        for (const MaximalEdgeId way : survey_.borders(rest)) cross(rest, way);
      }
    }
  }

  /// Returns the blend on `face` that continues `last` across an edge, if there is one.
  Blend continuation(const Blend& last, MaximalEdgeId edge, MaximalFaceId face) const {
    constexpr double max_growth = 1.5;  // of the radius, which is only sampled
    const Sample at = survey_.middle(face, edge);
    const auto crosses = [&](const Vec2& along) {
      return std::abs(at.tangent.dot(at.direction(along))) < std::sqrt(0.5);
    };
    Blend blend;
    if (geo::is_analytic(survey_.surface(face))) {
      blend = analytic_blend(survey_, face);
    } else {
      blend = with_sides(survey_, face, crosses({1, 0}) ? Vec2(1, 0) : Vec2(0, 1));
      measure_by_curvature(survey_, blend);
      if (!keep_supported(survey_, blend)) return {};
    }
    if (!blend || !crosses(blend.along) || blend.convexity != last.convexity) return {};
    const Interval radius = blend.strip.radius;
    if (radius.high > max_growth * last.strip.radius.high) return {};
    if (radius.high * max_growth < last.strip.radius.low) return {};
    // Between blends, with no room for a second side, it is a corner patch.
    const std::size_t ends = blend_ends(survey_, blends_, face).size();
    const std::size_t crossings = blend.strip.cross_edges.size();
    if (ends > 2 || (ends == 2 && crossings == 2 && blend.side_count() == 1)) return {};
    return blend;
  }

  /// Returns the radius of a blend at one of its ends, from how far its normal turns there.
  double radius_at(const BlendFace& blend, MaximalEdgeId end) const {
    const std::vector<Sample> arc = survey_.samples(blend.face, end);
    const double turn = (arc.back().normal - arc.front().normal).norm();
    if (turn == 0) return blend.radius.high;
    const double chord = (arc.back().point - arc.front().point).norm();
    return std::clamp(chord / turn, blend.radius.low, blend.radius.high);
  }

  /// Makes a face a corner patch if blends end on it, and it is not much larger than their ends.
  void try_corner(MaximalFaceId face) {
    constexpr double max_perimeter = 4;  // in lengths of those ends; it allows for setbacks
    const Surface& surface = survey_.surface(face);
    if (surface.get_if<Cylinder>() || surface.get_if<Cone>()) return;
    const std::vector<MaximalEdgeId> ends = blend_ends(survey_, blends_, face);
    if (ends.size() < 2) return;
    Blend corner{{{face, StripKind::corner}}};
    double perimeter = 0;
    double end_length = 0;
    for (const MaximalEdgeId edge : survey_.borders(face)) {
      perimeter += survey_.joint(edge).length;
      if (holds(ends, edge)) {
        end_length += survey_.joint(edge).length;
        const Blend& other = blends_[survey_.neighbour(face, edge)];
        const double sign = other.convexity == Convexity::concave ? 1 : -1;
        corner.add_radius(sign * radius_at(other.strip, edge));
      } else if (survey_.is_smooth(edge)) {
        corner.strip.sides[0].edges.push_back(edge);
      }
    }
    if (perimeter > max_perimeter * end_length) return;
    if (const auto* ball = surface.get_if<Sphere>()) {
      const bool concave = survey_.middle(face, ends.front()).curvature > 0;
      corner.convexity = concave ? Convexity::concave : Convexity::convex;
      corner.strip.radius = {ball->radius, ball->radius};
    }
    complete(survey_, corner.strip);
    blends_[face] = std::move(corner);
  }

  const Survey& survey_;
  Blends blends_;
  IdArray<MaximalFaceId, int> refused_;  ///< 1 for a face that is known to be no blend
};

/// Drops the blends that are larger than a radius, and the corner patches that no blend then meets.
inline void drop_larger(const Survey& survey, double radius, Blends& blends) {
  // The radius of a free-form face is fitted, and must not miss a limit that it was made with.
  constexpr double fitting_error = 5e-3;
  for (Blend& blend : blends) {
    if (!blend) continue;
    const bool exact = geo::is_analytic(survey.surface(blend.strip.face));
    if (!is_within(blend.strip.radius.high, exact ? radius : radius * (1 + fitting_error)))
      blend = {};
  }
  for (Blend& blend : blends) {
    if (blend.strip.kind == StripKind::corner &&
        blend_ends(survey, blends, blend.strip.face).empty())
      blend = {};
  }
}

}  // namespace breptopo::detail::recognition
