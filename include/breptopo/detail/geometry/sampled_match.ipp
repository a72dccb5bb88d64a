#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/analytic_match.hpp>
#include <breptopo/detail/geometry/derivatives.hpp>
#include <breptopo/detail/geometry/sampled_match.hpp>
#include <breptopo/detail/geometry/surface_search.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace breptopo::detail::geo {

BREPTOPO_INLINE Foot PointProjector::locate(const Vec3& point, double gap) {
  Foot foot = foot_at(surface_, point, parameters_of(surface_, point, start_for(point)));
  if (foot.distance > gap) {
    const auto [u, v] = ranges_of(surface_);
    const Vec2 uv = parameters_of(surface_, point);
    foot = foot_at(surface_, point, {u.nearest(uv.x(), uv_.x()), v.nearest(uv.y(), uv_.y())});
  }
  uv_ = foot.uv;
  return foot;
}

BREPTOPO_INLINE Vec2 PointProjector::start_for(const Vec3& point) const {
  const auto* spun = unwrap_offsets(surface_).basis->get_if<SpunSurface>();
  if (spun == nullptr) return uv_;
  return {uv_.x() + turn_about(spun->axis, point_at(surface_, uv_), point), uv_.y()};
}

BREPTOPO_INLINE SampledMatch::SampledMatch(const Surface& reference, const Surface& other,
                                           const Tolerances& tolerances)
    : reference_(reference),
      other_(other),
      tolerances_(tolerances),
      origin_(point_at(reference, typical_parameters(reference))),
      hull_(hull_of(reference)),
      on_reference_(reference) {}

BREPTOPO_INLINE Match SampledMatch::run(std::span<const Vec3> extent) {
  if (is_clear_of(hull_of(other_))) return Match::none;
  Window window = finite_window(other_);
  if (!extent.empty() && !boundary_lies_on(extent, window)) return Match::none;
  const std::vector<double> rows = samples(0, window.u);
  const std::vector<double> columns = samples(1, window.v);
  double sense = 0;
  int aligned = 0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < columns.size(); ++j) {
      // To and fro, so that each point is near the one before.
      const Vec2 uv(rows[i], columns[i % 2 == 0 ? j : columns.size() - 1 - j]);
      const Vec3 point = point_at(other_, uv);
      const Foot foot = on_reference_.locate(point, gap_at(point));
      if (!(foot.distance <= gap_at(point))) {
        // The window is wider than the face, and may reach beyond the reference.
        if (!extent.empty() && is_on_open_side(foot.uv)) continue;
        return Match::none;
      }
      const Vec3 normal = normal_at(other_, uv);
      const Vec3 reference_normal = normal_at(reference_, foot.uv);
      // More than two thirds of the normals must agree.
      constexpr int tilted_weight = 2;
      // A vote, since real surfaces have small folds where normals are mostly noise.
      aligned += normal.cross(reference_normal).norm() > max_sampled_tilt ? -tilted_weight : 1;
      sense += normal.dot(reference_normal);
    }
  }
  return aligned > 0 ? match_of_sign(sense_on_typical_sheets(sense)) : Match::none;
}

BREPTOPO_INLINE Box SampledMatch::hull_of(const Surface& surface) {
  const auto* spline = surface.get_if<SplineSurface>();
  return spline != nullptr ? SpanBlock::all_of(*spline).box(*spline) : Box();
}

BREPTOPO_INLINE bool SampledMatch::is_clear_of(const Box& box) const {
  if (hull_.isEmpty() || box.isEmpty()) return false;
  const double furthest = (box.center() - origin_).norm() + box.diagonal().norm();
  return hull_.exteriorDistance(box) > allowed_gap(tolerances_, furthest);
}

BREPTOPO_INLINE bool SampledMatch::boundary_lies_on(std::span<const Vec3> extent, Window& window) {
  PointProjector on_other(other_);
  Window seen{{infinity, -infinity}, {infinity, -infinity}};
  const auto lies_on = [&](const Vec3& point) {
    // Boundary points are only near the surface, and a full search for each would be slow.
    constexpr double boundary_gap_factor = 100;
    const Vec2 uv = on_other.locate(point, boundary_gap_factor * tolerances_.linear).uv;
    seen = {{std::min(seen.u.low, uv.x()), std::max(seen.u.high, uv.x())},
            {std::min(seen.v.low, uv.y()), std::max(seen.v.high, uv.y())}};
    const Vec3 foot = point_at(other_, uv);
    return !is_clear_of(Box(foot)) &&
           on_reference_.locate(foot, gap_at(foot)).distance <= gap_at(foot);
  };
  // Most pairs differ, which shows soonest far from the reference.
  const auto remoteness = [&](const Vec3& point) { return (point - origin_).squaredNorm(); };
  if (!lies_on(*std::ranges::max_element(extent, {}, remoteness)) ||
      !std::ranges::all_of(extent, lies_on)) {
    return false;
  }
  const SurfaceDomain domain = domain_of(other_);
  window = {covered(seen.u, domain.u, goes_round(seen.v, domain.v)),
            covered(seen.v, domain.v, goes_round(seen.u, domain.u))};
  return true;
}

BREPTOPO_INLINE Interval SampledMatch::covered(Interval seen, const Domain& domain, bool is_cap) {
  const Range range{domain.interval, domain.periodic};
  if (goes_round(seen, domain) || (is_cap && std::isfinite(range.interval.length()))) {
    return range.interval;
  }
  // This share of the range is wide enough to show a different curvature.
  constexpr double min_width = 0.05;
  const double margin = std::max(0.0, min_width * range.size() - seen.length()) / 2;
  return {clamp_to(range.limits(), seen.low - margin),
          clamp_to(range.limits(), seen.high + margin)};
}

BREPTOPO_INLINE std::vector<double> SampledMatch::samples(int direction, Interval interval) const {
  std::vector<double> steps = coarse_steps(other_, direction, interval);
  // A few samples could agree by chance, so a short list is refined.
  constexpr std::size_t min_steps = 5;
  constexpr int refinement = 3;
  if (steps.size() < min_steps) steps = subdivided(steps, refinement);
  for (std::size_t i = 1; i < steps.size(); ++i) {
    // Just off the middle, a sample avoids planes of symmetry.
    constexpr double sample_share = 0.47;
    steps[i - 1] = Interval{steps[i - 1], steps[i]}.at(sample_share);
  }
  steps.pop_back();
  return steps;
}

BREPTOPO_INLINE bool SampledMatch::is_on_open_side(const Vec2& uv) const {
  const SurfaceDomain domain = domain_of(reference_);
  const auto is_end = [](const Domain& along, double t) {
    // A search that stops at an end misses it by rounding at most.
    constexpr double end_rounding = 1e-12;
    const double margin = end_rounding * Range{along.interval}.size();
    return !along.closed && std::min(t - along.interval.low, along.interval.high - t) <= margin;
  };
  if (!is_end(domain.u, uv.x()) && !is_end(domain.v, uv.y())) return false;
  Partials s;
  derive(reference_, uv.x(), uv.y(), 1, s);
  return !is_singular(s, ranges_of(reference_));
}

BREPTOPO_INLINE double SampledMatch::sense_on_typical_sheets(double otherwise) const {
  const Vec2 uv = typical_parameters(other_);
  const Vec3 point = point_at(other_, uv);
  const Foot foot = PointProjector(reference_).locate(point, gap_at(point));
  const double sense = normal_at(other_, uv).dot(normal_at(reference_, foot.uv));
  // Normals that are less parallel belong to a fold, and decide nothing.
  constexpr double min_cosine = 0.99;
  return foot.distance <= gap_at(point) && std::abs(sense) > min_cosine ? sense : otherwise;
}

}  // namespace breptopo::detail::geo
