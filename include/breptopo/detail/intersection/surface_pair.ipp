#pragma once

#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/intersection/surface_pair.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/analytic_form.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

namespace breptopo::detail::intersection {

/// The number of Newton steps. Near a tangency each only halves the error.
inline constexpr int max_newton_steps = 32;

/// The share of the tolerance below which a Newton step is not worth taking.
inline constexpr double settled_share = 1e-3;

/// Returns whether a surface is swept or spun from a parabola or hyperbola. A wide one passes for
/// round near its vertex, which is all of it that `analytic_form` looks at.
inline bool has_open_conic_profile(const Surface& surface) {
  const Surface& basis = *geo::unwrap_offsets(surface).basis;
  const Curve* profile = nullptr;
  if (const auto* swept = basis.get_if<SweptSurface>()) profile = &swept->profile;
  if (const auto* spun = basis.get_if<SpunSurface>()) profile = &spun->profile;
  while (profile && profile->get_if<OffsetCurve>())
    profile = &profile->get_if<OffsetCurve>()->basis;
  return profile && (profile->get_if<Parabola>() || profile->get_if<Hyperbola>());
}

inline Surface simplest_form(const Surface& surface, Tolerances tolerances) {
  if (has_open_conic_profile(surface)) return surface;
  // Under a wide tolerance any narrow patch has a form, which may meet the other surface elsewhere.
  tolerances.linear = std::min(tolerances.linear, Tolerances().linear);
  const std::optional<AnalyticForm> form = analytic_form(surface, tolerances);
  return form ? form->surface : surface;
}

BREPTOPO_INLINE SurfacePair::SurfacePair(const Surface& first, const Surface& second,
                                         const Tolerances& tolerances)
    : first_(simplest_form(first, tolerances)),
      second_(simplest_form(second, tolerances)),
      tolerances_(tolerances) {}

BREPTOPO_INLINE Meeting SurfacePair::meeting(const Vec3& point) const {
  return {point, first_.footing(point), second_.footing(point)};
}

BREPTOPO_INLINE Meeting SurfacePair::meeting(const Vec3& point, const Meeting& hint) const {
  return {point, first_.footing(point, hint.first.uv), second_.footing(point, hint.second.uv)};
}

BREPTOPO_INLINE std::optional<Meeting> SurfacePair::crossing_near(const Meeting& start,
                                                                  const Vec3& along,
                                                                  double reach) const {
  // In tolerances. It is below the height that a fit at the least slant must keep to.
  constexpr double settled_height = 1e-4;
  const double noise = geo::noise_near(start.point);
  Meeting at = start;
  for (int step = 0; step < max_newton_steps; ++step) {
    const Vec3 crossing = at.crossing();
    const Vec3 held = along.squaredNorm() > 0 ? along : crossing.normalized();
    const double volume = held.dot(crossing);
    if (at.height() <= noise) return at;
    if (!(std::abs(volume) > rounding_angle)) break;
    const Vec3 move = (at.first.height * held.cross(at.second.normal) +
                       at.second.height * at.first.normal.cross(held)) /
                      volume;
    if (move.norm() <= settled_share * tolerance() && at.height() <= settled_height * tolerance())
      return at;
    if (!((at.point + move - start.point).norm() <= reach)) break;
    at = meeting(at.point + move, at);
  }
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<Meeting> SurfacePair::level_near(const Meeting& start, double reach,
                                                               bool both_ways) const {
  const double enough = std::max(settled_share * tolerance(), geo::noise_near(start.point));
  Meeting at = start;
  for (int step = 0; step < max_newton_steps; ++step) {
    const GapShape shape = gap_shape(at);
    const Vec3 slope = at.first.normal - at.sense() * at.second.normal;
    Vec3 move = -(at.first.height + at.sense() * at.second.height) / 2 * at.first.normal;
    if (shape.strong != 0) move -= slope.dot(shape.across) / shape.strong * shape.across;
    if (both_ways && shape.weak != 0) move -= slope.dot(shape.along) / shape.weak * shape.along;
    if (!((at.point + move - start.point).norm() <= reach)) break;
    Meeting next = meeting(at.point + move, at);
    if (next.outside() > enough) {
      // A blend touches its support along its own border, and the level may lie just beyond that.
      const Footing& ended = next.first.outside > next.second.outside ? next.first : next.second;
      next =
          meeting(next.point + (ended.point - next.point).dot(shape.across) * shape.across, next);
    }
    const double moved = (next.point - at.point).norm();
    at = next;
    // Rounding in the normals keeps the last digits from settling.
    if (moved <= (2 * step < max_newton_steps ? enough : tolerance())) return at;
  }
  return std::nullopt;
}

BREPTOPO_INLINE GapShape SurfacePair::gap_shape(const Meeting& at) const {
  const Vec3 crossing = at.crossing();
  // The direction of a crossing is tangent to both surfaces.
  const Vec3 x = crossing.norm() > parallel_angle ? crossing.normalized()
                                                  : Vec3(at.first.normal.unitOrthogonal());
  const Vec3 y = at.first.normal.cross(x);
  const Vec3 form =
      at.sense() * second_.curvature(at.second, x, at.sense() * at.second.normal.cross(x)) -
      first_.curvature(at.first, x, y);
  const double mean = (form[0] + form[2]) / 2;
  const double spread = std::hypot((form[0] - form[2]) / 2, form[1]);
  const double angle = std::atan2(2 * form[1], form[0] - form[2]) / 2;
  const Vec3 upper = std::cos(angle) * x + std::sin(angle) * y;
  const Vec3 lower = at.first.normal.cross(upper);
  if (mean >= 0) return {upper, lower, mean + spread, mean - spread};
  return {lower, upper, mean - spread, mean + spread};
}

BREPTOPO_INLINE bool SurfacePair::touches(const Meeting& at) const {
  const double sine = at.crossing().norm();
  return sine <= computed_angle || sine * sine <= 2 * tolerance() * std::abs(gap_shape(at).strong);
}

BREPTOPO_INLINE double SurfacePair::blur(const Meeting& at, double limit) const {
  const double sine = at.crossing().norm();
  const double rate = std::max(sine, std::sqrt(tolerance() * std::abs(gap_shape(at).strong) / 2));
  return std::max(tolerance(), rate * limit > tolerance() ? tolerance() / rate : limit);
}

BREPTOPO_INLINE double SurfacePair::excess(const Meeting& at, const Box& box) const {
  return std::max({(box.min() - at.point).maxCoeff(), (at.point - box.max()).maxCoeff(),
                   at.outside() - border_share * tolerance()});
}

BREPTOPO_INLINE double SurfacePair::deviation(const Curve& curve, Interval interval) const {
  // The distance of a conic from an analytic surface has only a few waves.
  constexpr int steps = 11;
  // The samples may miss the crest of a wave by this factor.
  constexpr double margin = 1.25;
  Meeting at = meeting(point_at(curve, interval.low));
  double worst = at.distance();
  for (int i = 1; i <= steps; ++i) {
    const Vec3 point = point_at(curve, interval.at(static_cast<double>(i) / steps));
    worst = std::max(worst, meeting(point).distance());
  }
  return margin * worst + geo::noise_near(at.point);
}

}  // namespace breptopo::detail::intersection
