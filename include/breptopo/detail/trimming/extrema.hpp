#pragma once

// Whatever is least over a face is least on its rim, at a pole, or at a local minimum inside.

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
struct Potential {
  Vec3 origin;
  double pull = 0;
  Vec3 slope = Vec3::Zero();

  [[nodiscard]] double at(const Vec3& point) const {
    return (pull / 2 * (point - origin) + slope).dot(point - origin);
  }
};

/// Walks downhill from `uv` by damped Newton steps, within the window.
inline Vec2 descend(const Outline& outline, const Potential& potential, Vec2 uv) {
  const Vec2 size = outline.window.sizes();
  auto jet = outline.chart.jet(uv);
  double damping = 1e-4;
  for (int attempt = 0; attempt < 60; ++attempt) {
    const Vec3 force = potential.pull * (jet.point - potential.origin) + potential.slope;
    const Vec2 gradient = Vec2(force.dot(jet.du), force.dot(jet.dv)).cwiseProduct(size);
    double uu = (force.dot(jet.duu) + potential.pull * jet.du.dot(jet.du)) * size.x() * size.x();
    double vv = (force.dot(jet.dvv) + potential.pull * jet.dv.dot(jet.dv)) * size.y() * size.y();
    const double mixed = (force.dot(jet.duv) + potential.pull * jet.du.dot(jet.dv)) * size.prod();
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
      if (((next - uv).array().abs() <= 1e-11 * size.array()).all()) break;
      const auto there = outline.chart.jet(next);
      if (potential.at(there.point) <= potential.at(jet.point)) {
        uv = next;
        jet = there;
        damping /= 10;
        continue;
      }
    }
    damping = std::max(10 * damping, 1e-3);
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
      finish_shares(shares, 8);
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

  /// The local minima reached from the nodes that are lower than their neighbours.
  [[nodiscard]] std::vector<Vec2> minima(const Potential& potential) const {
    std::vector<double> values(points_.size());
    std::ranges::transform(points_, values.begin(), [&](const Vec3& p) { return potential.at(p); });
    const auto [least, most] = std::ranges::minmax(values);
    // Of nodes that are level but for rounding, only the first counts.
    const double level = 1e-12 * (most - least + std::abs(most));
    const std::size_t width = lines_[1].size();
    std::vector<Vec2> found;
    for (std::size_t i = 0; i < values.size(); ++i) {
      const double here = values[i];
      if (i >= width && values[i - width] <= here + level) continue;
      if (i % width > 0 && values[i - 1] <= here + level) continue;
      if (i + width < values.size() && values[i + width] < here - level) continue;
      if (i % width + 1 < width && values[i + 1] < here - level) continue;
      found.push_back(descend(outline_, potential, {lines_[0][i / width], lines_[1][i % width]}));
    }
    return found;
  }

 private:
  const Outline& outline_;
  std::array<std::vector<double>, 2> lines_;
  std::vector<Vec3> points_;
};

/// Whether the face reaches a pole with no rim there.
inline bool covers_pole(const Outline& outline, const Pole& pole) {
  return covers(outline, on_axis(pole.axis, pole.value, outline.window.center()[1 - pole.axis]));
}

/// The parameters at which a coordinate may be least or greatest, away from the rim and the poles.
inline std::vector<Vec2> bulges(const Outline& outline) {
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

inline Box face_box(const Outline& outline) {
  Box box;
  for (const RimCurve& rim : outline.rim) box.extend(rim.box);
  for (const Pole& pole : outline.chart.poles) {
    if (covers_pole(outline, pole)) box.extend(pole.point);
  }
  for (const Vec2& uv : bulges(outline)) {
    const Vec3 point = outline.chart.point(uv);
    if (!box.contains(point) && covers(outline, uv)) box.extend(point);
  }
  // The rim's curves are only within their tolerance of the surface.
  const Vec3 margin = Vec3::Constant(outline.chart.tolerance);
  return {box.min() - margin, box.max() + margin};
}

inline Vec3 closest_on_face(const Outline& outline, const Vec3& target) {
  const Chart& chart = outline.chart;
  const Vec2 foot = chart.project(target);
  if (covers(outline, foot)) return chart.point(foot);

  Closest best = closest_on_rim(outline, target);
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
