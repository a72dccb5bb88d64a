#pragma once

// Measures the ball that would sweep one face: its radius, and the angle between its contacts.

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/impl/recognition/strips.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace breptopo::detail::recognition {

/// A face as a ball would sweep it.
struct Blend {
  BlendFace strip = {};                      ///< its face is null if there is no blend
  Vec2 along = Vec2::Zero();                 ///< the way that the ball rolls, in the parameters
  Convexity convexity = Convexity::unknown;  ///< unknown until it is measured
  double turn = 0;                           ///< the angle from side to side; 0 if it has one side

  explicit operator bool() const { return static_cast<bool>(strip.face); }
  [[nodiscard]] int side_count() const {
    return (strip.sides[0].edges.empty() ? 0 : 1) + (strip.sides[1].edges.empty() ? 0 : 1);
  }
  /// Takes in one more radius, which is positive if the face is concave there.
  void add_radius(double radius) {
    const Convexity own = radius > 0 ? Convexity::concave : Convexity::convex;
    const Interval size{std::abs(radius), std::abs(radius)};
    const bool first = convexity == Convexity::unknown;
    strip.radius = first ? size : hull(strip.radius, size);
    convexity = first || convexity == own ? own : Convexity::mixed;
  }
};

using Blends = IdArray<MaximalFaceId, Blend>;

/// Returns a face with those smooth edges as its sides that follow a direction. It is not measured.
inline Blend with_sides(const Survey& survey, MaximalFaceId face, const Vec2& along) {
  Blend blend{{{face}}, along};
  for (const MaximalEdgeId edge : survey.borders(face)) {
    if (!survey.is_smooth(edge)) continue;
    if (const auto side = side_of(survey, face, edge, along))
      blend.strip.sides[*side].edges.push_back(edge);
  }
  return blend;
}

/// Takes the edges out of the sides whose neighbours bend as tightly as the ball, and the same way.
/// The ball cannot roll on those. Returns whether the blend is measured, and has a side left.
inline bool keep_supported(const Survey& survey, Blend& blend) {
  if (blend.convexity != Convexity::convex && blend.convexity != Convexity::concave) return false;
  const MaximalFaceId face = blend.strip.face;
  const double sign = blend.convexity == Convexity::concave ? 1 : -1;
  const auto is_too_tight = [&](MaximalEdgeId edge) {
    // The shares of the ball's curvature that a support may have. That of a spline is less sure.
    constexpr double analytic_share = 0.99;
    constexpr double free_form_share = 0.85;
    const MaximalFaceId support = survey.neighbour(face, edge);
    const bool exact =
        geo::is_analytic(survey.surface(face)) && geo::is_analytic(survey.surface(support));
    const double own =
        std::max(sign * survey.middle(face, edge).curvature, 1 / blend.strip.radius.high);
    return sign * survey.middle(support, edge).curvature >
           (exact ? analytic_share : free_form_share) * own;
  };
  for (StripSide& side : blend.strip.sides) std::erase_if(side.edges, is_too_tight);
  complete(survey, blend.strip);
  return blend.side_count() > 0;
}

/// Measures the radius of a blend by its curvature across its sides.
inline void measure_by_curvature(const Survey& survey, Blend& blend) {
  for (const StripSide& side : blend.strip.sides) {
    for (const MaximalEdgeId edge : side.edges) {
      for (const Sample& at : survey.samples(blend.strip.face, edge))
        if (at.curvature != 0) blend.add_radius(1 / at.curvature);
    }
  }
}

/// Returns the range of the radii of the balls that touch a cone along the sides of a strip.
inline Interval radii_on(const Survey& survey, const Strip& strip, const Cone& cone) {
  std::optional<Interval> range;
  for (const StripSide& side : strip.sides) {
    for (const MaximalEdgeId edge : side.edges) {
      for (const EdgeUse& use : survey.maximal.edges(edge)) {
        for (const double share : {0.0, 1.0}) {
          const Vec3 local = cone.frame.local(point_on(survey.body, use.edge, share));
          const double radius =
              std::hypot(local.x(), local.y()) / std::abs(std::cos(cone.half_angle));
          range = hull(range.value_or(Interval{radius, radius}), {radius, radius});
        }
      }
    }
  }
  return range.value_or(Interval{});
}

/// Returns the blend that a face on a cylinder, cone, torus or sphere would be, if it has a side.
inline Blend analytic_blend(const Survey& survey, MaximalFaceId face) {
  const Surface& surface = survey.surface(face);
  const bool straight = surface.get_if<Cylinder>() || surface.get_if<Cone>();
  Blend blend = with_sides(survey, face, straight ? Vec2(0, 1) : Vec2(1, 0));
  if (blend.side_count() == 0) return {};
  const auto& [left, right] = blend.strip.sides;
  const Sample first =
      survey.middle(face, longest(survey, left.edges.empty() ? right.edges : left.edges));
  blend.add_radius(first.curvature);
  Interval& radius = blend.strip.radius;
  if (const auto* cone = surface.get_if<Cone>()) radius = radii_on(survey, blend.strip, *cone);
  if (const auto* tube = surface.get_if<Cylinder>()) radius = {tube->radius, tube->radius};
  if (const auto* ball = surface.get_if<Sphere>()) radius = {ball->radius, ball->radius};
  if (const auto* ring = surface.get_if<Torus>()) radius = {ring->minor_radius, ring->minor_radius};
  if (!keep_supported(survey, blend)) return {};
  if (blend.side_count() == 2) {
    const Sample from = survey.middle(face, longest(survey, left.edges));
    const Sample to = survey.middle(face, longest(survey, right.edges));
    const int across = straight ? 0 : 1;
    const double sense = from.inward().dot(straight ? from.du : from.dv) > 0 ? 1 : -1;
    blend.turn = wrap_from(sense * (to.uv[across] - from.uv[across]), 0, full_turn);
  }
  return blend;
}

/// The arc in which a ball touches a face.
struct Section {
  double radius = 0;  ///< positive if the face is concave
  double turn = 0;
};

/// Returns the section that starts at a sample of one side, if a ball there touches the other side
/// too, and the face follows it in between. It needs no curvature, which splines only approximate.
inline std::optional<Section> section_from(const Survey& survey, MaximalFaceId face,
                                           const Sample& from, const StripSide& other) {
  constexpr int refinements = 2;      // each one about squares the error of the contact
  constexpr double min_turn = 0.02;   // below it, the error of the edges decides the radius
  constexpr double max_skew = 0.03;   // more means that the other side ends before the contact
  constexpr double max_tilt = 0.1;    // between the ball and the face, at the other side
  constexpr double max_bulge = 0.35;  // of the arc's height; it admits conic sections
  EdgePoint contact = nearest_on(survey, other.edges, from.point);
  double radius = 0;
  Vec3 centre = Vec3::Zero();
  for (int i = 0; i <= refinements; ++i) {
    const Vec3 chord = contact.point - from.point;
    const double rise = chord.dot(from.normal);
    const double gap = std::max(survey.tolerances.linear, survey.body.tolerance(contact.edge));
    if (!(std::abs(rise) > std::max(gap, chord.norm() * min_turn / 2))) return std::nullopt;
    radius = chord.squaredNorm() / (2 * rise);
    centre = from.point + radius * from.normal;
    if (i < refinements) contact = nearest_on(survey, other.edges, centre);
  }
  const Sample to = survey.probe(face, contact.edge, contact.share, &from.uv);
  const Vec3 ball_normal = (centre - to.point) / radius;
  if (std::abs(ball_normal.dot(to.tangent)) > max_skew) return std::nullopt;
  if (ball_normal.dot(to.normal) < std::cos(max_tilt)) return std::nullopt;

  const Vec3 chord = to.point - from.point;
  if (chord.dot(from.inward()) <= 0) return Section{radius, half_turn};  // or even more
  const double turn = 2 * std::asin(std::min(1.0, chord.norm() / (2 * std::abs(radius))));
  const Vec3 crest = centre - radius * (from.normal + ball_normal).normalized();
  const Surface& surface = survey.surface(face);
  const double bulge = (point_at(surface, parameters_of(surface, crest, from.uv)) - crest).norm();
  if (bulge > max_bulge * std::abs(radius) * (1 - std::cos(turn / 2))) return std::nullopt;
  return Section{radius, turn};
}

/// Returns the blend with two sides that a free-form face is, if a ball rolls along `along`.
inline Blend free_form_blend(const Survey& survey, MaximalFaceId face, const Vec2& along) {
  constexpr std::size_t samples_per_section = 4;  // where a face is cut off askew, many miss
  Blend blend = with_sides(survey, face, along);
  if (blend.side_count() < 2) return {};
  std::vector<Section> sections;
  std::size_t tried = 0;
  for (const std::size_t side : {0, 1}) {
    for (const MaximalEdgeId edge : blend.strip.sides[side].edges) {
      std::vector<Sample> starts = survey.samples(face, edge);
      tried += starts.size();
      const std::span<const EdgeUse> uses = survey.maximal.edges(edge);
      const double first_share = uses.front().orientation == Orientation::forward ? 0 : 1;
      const double last_share = uses.back().orientation == Orientation::forward ? 1 : 0;
      starts.push_back(survey.probe(face, uses.front().edge, first_share));
      starts.push_back(survey.probe(face, uses.back().edge, last_share));
      for (const Sample& from : starts) {
        if (const auto section = section_from(survey, face, from, blend.strip.sides[1 - side]))
          sections.push_back(*section);
      }
    }
  }
  if (sections.size() * samples_per_section < tried) return {};
  double widest = 0;
  for (const Section& section : sections) {
    widest = std::max(widest, section.turn);
    blend.turn += section.turn / static_cast<double>(sections.size());
  }
  // Where a blend runs out, its sections are too flat to give a radius.
  constexpr double min_turn_share = 0.3;
  for (const Section& section : sections)
    if (section.turn >= min_turn_share * widest) blend.add_radius(section.radius);
  return keep_supported(survey, blend) && blend.side_count() == 2 ? blend : Blend{};
}

/// Returns the blend with two sides that a free-form face is. If balls could roll both ways, as on
/// a torus, it takes the one whose radius is steadier, and then the smaller.
inline Blend free_form_blend(const Survey& survey, MaximalFaceId face) {
  constexpr double same_spread = 0.05;  // about the error of a fitted radius
  const Blend a = free_form_blend(survey, face, {1, 0});
  const Blend b = free_form_blend(survey, face, {0, 1});
  if (!a || !b) return a ? a : b;
  const auto spread = [](const Blend& blend) {
    return blend.strip.radius.length() / blend.strip.radius.high;
  };
  if (std::abs(spread(a) - spread(b)) > same_spread) return spread(a) < spread(b) ? a : b;
  return a.strip.radius.high < b.strip.radius.high ? a : b;
}

}  // namespace breptopo::detail::recognition
