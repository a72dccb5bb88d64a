#pragma once

// The box and the nearest point of a face. A function is least over a face on its boundary, at a
// pole, or at a local minimum inside.

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/trimming/knot_lines.hpp>
#include <breptopo/detail/trimming/outline.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::trimming {

/// The function pull |p - origin|² / 2 + slope·(p - origin): a squared distance, or a height.
struct Objective {
  Vec3 origin;
  double pull = 0;
  Vec3 slope = Vec3::Zero();

  [[nodiscard]] double at(const Vec3& point) const {
    return (pull / 2 * (point - origin) + slope).dot(point - origin);
  }
};

/// Walks downhill from `uv` by damped Newton steps, within the window.
inline Vec2 descend(const Outline& outline, const Objective& objective, Vec2 uv) {
  const Vec2 size = outline.window.sizes();
  auto jet = outline.chart.jet(uv);
  // The search starts almost as Newton's method, and damps more after each failed step.
  constexpr double first_damping = 1e-4;
  constexpr double retry_damping = 1e-3;
  constexpr double damping_factor = 10;
  double damping = first_damping;
  // This bounds the work in a flat valley.
  constexpr int max_attempts = 60;
  for (int attempt = 0; attempt < max_attempts; ++attempt) {
    const Vec3 space_gradient = objective.pull * (jet.point - objective.origin) + objective.slope;
    const Vec2 gradient =
        Vec2(space_gradient.dot(jet.du), space_gradient.dot(jet.dv)).cwiseProduct(size);
    double uu =
        (space_gradient.dot(jet.duu) + objective.pull * jet.du.dot(jet.du)) * size.x() * size.x();
    double vv =
        (space_gradient.dot(jet.dvv) + objective.pull * jet.dv.dot(jet.dv)) * size.y() * size.y();
    const double mixed =
        (space_gradient.dot(jet.duv) + objective.pull * jet.du.dot(jet.dv)) * size.prod();
    uu += damping * (std::abs(uu) + gradient.norm());
    vv += damping * (std::abs(vv) + gradient.norm());
    const double determinant = uu * vv - mixed * mixed;
    if (gradient.isZero(0)) break;
    if (uu > 0 && determinant > 0) {
      const Vec2 step(mixed * gradient.y() - vv * gradient.x(),
                      mixed * gradient.x() - uu * gradient.y());
      Vec2 next = uv + step.cwiseProduct(size) / determinant;
      for (const int axis : {0, 1}) {
        if (outline.chart.closed[axis]) continue;
        next[axis] = std::clamp(next[axis], outline.window.min()[axis], outline.window.max()[axis]);
      }
      // A step below this share of the window changes nothing that matters.
      constexpr double min_step = 1e-11;
      if (((next - uv).array().abs() <= min_step * size.array()).all()) break;
      const auto there = outline.chart.jet(next);
      if (objective.at(there.point) <= objective.at(jet.point)) {
        uv = next;
        jet = there;
        damping /= damping_factor;
        continue;
      }
    }
    damping = std::max(damping_factor * damping, retry_damping);
  }
  return uv;
}

/// Points of the surface over the window, close enough to show each of its hills and hollows.
class SurfaceGrid {
 public:
  explicit SurfaceGrid(const Outline& outline) : outline_(outline) {
    for (const int axis : {0, 1}) {
      const Interval range{outline.window.min()[axis], outline.window.max()[axis]};
      std::vector<double> shares;
      KnotLines::of(outline.chart, axis).add_shares(range.low, range.high, shares);
      // A surface with few knots can still have several hills.
      constexpr int min_steps = 8;
      finish_shares(shares, min_steps);
      for (std::size_t i = 1; i < shares.size(); ++i) {
        lines_[axis].push_back(range.at(shares[i - 1]));
        lines_[axis].push_back(range.at((shares[i - 1] + shares[i]) / 2));
      }
      lines_[axis].push_back(range.high);
    }
    for (const double u : lines_[0]) {
      for (const double v : lines_[1]) points_.push_back(outline.chart.point({u, v}));
    }
  }

  /// Returns the local minima reached from the nodes that are lower than their neighbours.
  [[nodiscard]] std::vector<Vec2> minima(const Objective& objective) const {
    std::vector<double> values(points_.size());
    std::ranges::transform(points_, values.begin(), [&](const Vec3& p) { return objective.at(p); });
    const auto [least, most] = std::ranges::minmax(values);
    // The rounding of a value, relative to the size of all values.
    constexpr double relative_rounding = 1e-12;
    // Of nodes that are level but for rounding, only the first counts.
    const double level = relative_rounding * (most - least + std::abs(most));
    const std::size_t width = lines_[1].size();
    std::vector<Vec2> found;
    for (std::size_t i = 0; i < values.size(); ++i) {
      const double here = values[i];
      if (i >= width && values[i - width] <= here + level) continue;
      if (i % width > 0 && values[i - 1] <= here + level) continue;
      if (i + width < values.size() && values[i + width] < here - level) continue;
      if (i % width + 1 < width && values[i + 1] < here - level) continue;
      found.push_back(descend(outline_, objective, {lines_[0][i / width], lines_[1][i % width]}));
    }
    return found;
  }

 private:
  const Outline& outline_;
  std::array<std::vector<double>, 2> lines_;
  std::vector<Vec3> points_;
};

/// Returns whether the face reaches a pole with no boundary there.
inline bool covers_pole(const Outline& outline, const Pole& pole) {
  return covers(outline, on_axis(pole.axis, pole.value, outline.window.center()[1 - pole.axis]));
}

/// Returns the parameters at which a coordinate may be least or greatest, away from the boundary
/// and the poles.
inline std::vector<Vec2> interior_extremes(const Outline& outline) {
  const Surface& surface = outline.chart.surface;
  std::vector<Vec2> found;
  const auto* sphere = surface.get_if<Sphere>();
  const auto* torus = surface.get_if<Torus>();
  if (sphere || torus) {
    const Frame& frame = sphere ? sphere->frame : torus->frame;
    for (const int axis : {0, 1, 2}) {
      const double u = std::atan2(frame.y[axis], frame.x[axis]);
      const double v = std::atan2(frame.z[axis], std::hypot(frame.x[axis], frame.y[axis]));
      found.insert(found.end(), {Vec2(u, v), Vec2(u + half_turn, -v)});
      if (torus)
        found.insert(found.end(), {Vec2(u, v + half_turn), Vec2(u + half_turn, half_turn - v)});
    }
  } else if (outline.chart.is_freeform() && !surface.get_if<SweptSurface>()) {
    const SurfaceGrid grid(outline);
    const Vec3 centre = outline.chart.point(outline.window.center());
    for (const int axis : {0, 1, 2}) {
      for (const double sign : {-1, 1}) {
        const std::vector<Vec2> minima = grid.minima({centre, 0, sign * Vec3::Unit(axis)});
        found.insert(found.end(), minima.begin(), minima.end());
      }
    }
  }
  return found;
}

/// Returns a box that holds the whole face.
inline Box face_box(const Outline& outline) {
  Box box;
  for (const BoundaryCurve& edge : outline.boundary) box.extend(edge.box);
  for (const Pole& pole : outline.chart.poles) {
    if (covers_pole(outline, pole)) box.extend(pole.point);
  }
  for (const Vec2& uv : interior_extremes(outline)) {
    const Vec3 point = outline.chart.point(uv);
    if (!box.contains(point) && covers(outline, uv)) box.extend(point);
  }
  // The boundary's curves are only within their tolerance of the surface.
  const Vec3 margin = Vec3::Constant(outline.chart.tolerance);
  return {box.min() - margin, box.max() + margin};
}

/// Returns the point of the face, its boundary included, that is nearest to `target`.
inline Vec3 closest_on_face(const Outline& outline, const Vec3& target) {
  const Chart& chart = outline.chart;
  const Vec2 foot = chart.project(target);
  if (covers(outline, foot)) return chart.point(foot);

  ClosestPoint best = closest_on_boundary(outline, target);
  for (const Pole& pole : chart.poles) {
    if (covers_pole(outline, pole)) best.offer(pole.point);
  }
  // The other surfaces have no second local minimum.
  if (chart.is_freeform() || (!chart.poles.empty() && !chart.surface.get_if<Sphere>())) {
    for (const Vec2& uv : SurfaceGrid(outline).minima({target, 1})) {
      const Vec3 point = chart.point(uv);
      if ((point - target).norm() < best.distance && covers(outline, uv)) best.offer(point);
    }
  }
  return best.point;
}

}  // namespace breptopo::detail::trimming
