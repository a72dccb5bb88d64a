#pragma once

// Compares two surfaces of any types by projecting points of one onto the other.

#include <breptopo/geometry/detail/analytic_match.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace breptopo::detail::geo {

/// The derivatives of a spline magnify the rounding of its poles, so it may tilt more.
inline constexpr double max_sampled_tilt = 10 * max_tilt;

/// Projects a run of points onto a surface, each from where the one before landed.
class Follower {
 public:
  explicit Follower(const Surface& surface) : surface_(surface), uv_(typical_parameters(surface)) {}

  /// Searches the whole surface unless there is a point within `gap` nearby.
  Foot locate(const Vec3& point, double gap) {
    Foot foot = foot_at(surface_, point, parameters_of(surface_, point, start_for(point)));
    if (foot.distance > gap) {
      const auto [u, v] = ranges_of(surface_);
      const Vec2 uv = parameters_of(surface_, point);
      foot = foot_at(surface_, point, {u.nearest(uv.x(), uv_.x()), v.nearest(uv.y(), uv_.y())});
    }
    uv_ = foot.uv;
    return foot;
  }

 private:
  /// Going round an axis rather than over the pole stays on one sheet of a double cover.
  [[nodiscard]] Vec2 start_for(const Vec3& point) const {
    const auto* spun = unwrap_offsets(surface_).basis->get_if<SpunSurface>();
    if (spun == nullptr) return uv_;
    return {uv_.x() + turn_about(spun->axis, point_at(surface_, uv_), point), uv_.y()};
  }

  const Surface& surface_;
  Vec2 uv_;
};

class SampledMatch {
 public:
  SampledMatch(const Surface& reference, const Surface& other, const Tolerances& tolerances)
      : reference_(reference),
        other_(other),
        tolerances_(tolerances),
        origin_(point_at(reference, typical_parameters(reference))),
        hull_(hull_of(reference)),
        on_reference_(reference) {}

  Match run(std::span<const Vec3> extent) {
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
          if (!extent.empty() && is_on_rim(foot.uv)) continue;
          return Match::none;
        }
        const Vec3 normal = normal_at(other_, uv);
        const Vec3 reference_normal = normal_at(reference_, foot.uv);
        // A vote, since real surfaces have small folds where normals are mostly noise.
        aligned += normal.cross(reference_normal).norm() > max_sampled_tilt ? -2 : 1;
        sense += normal.dot(reference_normal);
      }
    }
    return aligned > 0 ? match_of_sign(sense_on_typical_sheets(sense)) : Match::none;
  }

 private:
  [[nodiscard]] double gap_at(const Vec3& point) const {
    return allowed_gap(tolerances_, (point - origin_).norm());
  }

  /// A box that holds a spline surface. It is empty for any other.
  static Box hull_of(const Surface& surface) {
    const auto* spline = surface.get_if<SplineSurface>();
    return spline != nullptr ? SpanBlock::all_of(*spline).box(*spline) : Box();
  }

  /// Whether nothing in a box can lie on the reference, which spares searching it.
  [[nodiscard]] bool is_clear_of(const Box& box) const {
    if (hull_.isEmpty() || box.isEmpty()) return false;
    const double furthest = (box.center() - origin_).norm() + box.diagonal().norm();
    return hull_.exteriorDistance(box) > allowed_gap(tolerances_, furthest);
  }

  /// Also narrows `window` to the parameters that the face may cover.
  bool boundary_lies_on(std::span<const Vec3> extent, Window& window) {
    Follower on_other(other_);
    Window seen{{infinity, -infinity}, {infinity, -infinity}};
    const auto lies_on = [&](const Vec3& point) {
      const Vec2 uv = on_other.locate(point, 100 * tolerances_.linear).uv;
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

  static bool goes_round(Interval seen, const Domain& domain) {
    return domain.closed && seen.length() >= 0.49 * domain.interval.length();
  }

  /// A loop round the surface may bound a cap, which reaches the end of the domain. A sliver is
  /// widened, or it would lie on any surface through it.
  static Interval covered(Interval seen, const Domain& domain, bool is_cap) {
    const Range range{domain.interval, domain.periodic};
    if (goes_round(seen, domain) || (is_cap && std::isfinite(range.interval.length()))) {
      return range.interval;
    }
    const double margin = std::max(0.0, 0.05 * range.size() - seen.length()) / 2;
    return {clamp_to(range.limits(), seen.low - margin),
            clamp_to(range.limits(), seen.high + margin)};
  }

  /// Parameters off the knots, where a surface may have creases.
  [[nodiscard]] std::vector<double> samples(int direction, Interval interval) const {
    std::vector<double> steps = coarse_steps(other_, direction, interval);
    if (steps.size() < 5) steps = subdivided(steps, 3);
    for (std::size_t i = 1; i < steps.size(); ++i) {
      steps[i - 1] = Interval{steps[i - 1], steps[i]}.at(0.47);
    }
    steps.pop_back();
    return steps;
  }

  [[nodiscard]] bool is_on_rim(const Vec2& uv) const {
    const SurfaceDomain domain = domain_of(reference_);
    const auto is_end = [](const Domain& along, double t) {
      const double margin = 1e-12 * Range{along.interval}.size();
      return !along.closed && std::min(t - along.interval.low, along.interval.high - t) <= margin;
    };
    if (!is_end(domain.u, uv.x()) && !is_end(domain.v, uv.y())) return false;
    Partials s;
    derive(reference_, uv.x(), uv.y(), 1, s);
    return !is_singular(s, ranges_of(reference_));
  }

  /// An ellipse spun about its own axis covers its surface twice, with opposite normals.
  [[nodiscard]] double sense_on_typical_sheets(double otherwise) const {
    const Vec2 uv = typical_parameters(other_);
    const Vec3 point = point_at(other_, uv);
    const Foot foot = Follower(reference_).locate(point, gap_at(point));
    const double sense = normal_at(other_, uv).dot(normal_at(reference_, foot.uv));
    return foot.distance <= gap_at(point) && std::abs(sense) > 0.99 ? sense : otherwise;
  }

  const Surface& reference_;
  const Surface& other_;
  const Tolerances& tolerances_;
  Vec3 origin_;
  Box hull_;
  Follower on_reference_;
};

}  // namespace breptopo::detail::geo
