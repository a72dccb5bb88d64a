#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/trimming/outline.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::detail::trimming {

BREPTOPO_INLINE double loop_area(const Outline& outline, std::size_t loop, double base,
                                 bool exact) {
  const std::vector<LoopSample>& samples = outline.loops[loop].samples;
  const auto triangle = [](const LoopSample& a, const LoopSample& b, const LoopSample& c) {
    return area_under(a.uv, b.uv, a.uv.y()) + area_under(b.uv, c.uv, a.uv.y()) +
           area_under(c.uv, a.uv, a.uv.y());
  };
  double area = 0;
  for (std::size_t i = 1; i < samples.size(); ++i) {
    const LoopSample& from = samples[i - 1];
    const LoopSample& to = samples[i];
    area += area_under(from.uv, to.uv, base);
    if (!exact || !from.curved) continue;
    const BoundaryPiece& piece = outline.face.loops[loop][from.piece];
    const LoopSample middle = halve(outline.chart, piece, from, to);
    const double quarters = triangle(from, halve(outline.chart, piece, from, middle), middle) +
                            triangle(middle, halve(outline.chart, piece, middle, to), to);
    area += (44 * triangle(from, middle, to) + 64 * quarters) / 45;  // Romberg's extrapolation
  }
  return area;
}

BREPTOPO_INLINE bool leaves_its_start(const Outline& outline, std::size_t loop) {
  const std::vector<LoopSample>& samples = outline.loops[loop].samples;
  return std::ranges::any_of(samples, [&](const LoopSample& sample) {
    return outline.face.loops[loop][sample.piece].curve ||
           (sample.point - samples.front().point).norm() > 2 * outline.chart.tolerance;
  });
}

BREPTOPO_INLINE bool is_slit(const Outline& outline, std::size_t loop, double area) {
  const UnrolledLoop& unrolled = outline.loops[loop];
  const auto doubles_back = [&](const LoopSample& at) { return unrolled.is_seam[at.piece]; };
  // The two sides of a slit cancel, except for rounding.
  constexpr double negligible_share = 1e-9;
  return std::abs(area) < negligible_share * outline.extent.volume() &&
         std::ranges::all_of(unrolled.samples, doubles_back);
}

/// Returns how often a straight link passes above the copies of `uv` from right to left. Where v is
/// glued, it is off by a constant, which cancels round a closed path.
inline double passes_above(const Chart& chart, const Vec2& from, const Vec2& to, const Vec2& uv) {
  const double start = period_holding(chart, 0, from.x(), uv);
  const double end = period_holding(chart, 0, to.x(), uv);
  double count = 0;
  for (int step = 1; step <= std::abs(end - start); ++step) {
    const double u = uv.x() + (std::min(start, end) + step) * chart.period.x();
    const double v = from.y() + (to.y() - from.y()) * ((u - from.x()) / (to.x() - from.x()));
    count += period_holding(chart, 1, v, uv);
  }
  return start > end ? count : -count;
}

/// Moves parameters off the seams and poles, where paths lie on top of each other.
inline Vec2 in_general_position(const Outline& outline, Vec2 uv) {
  uv += outline.chart.shift_onto_sheet(uv);
  for (const int axis : {0, 1}) {
    // The shifts are tiny and unequal, so that the point also leaves a diagonal link.
    constexpr double u_shift = 1.37e-12;
    constexpr double v_shift = 2.91e-12;
    // The shift must be large enough to change the parameter.
    constexpr double rounding = 1e-15;
    const double step = (axis == 0 ? u_shift : v_shift) * outline.window.sizes()[axis] +
                        rounding * std::abs(uv[axis]);
    const Interval range = outline.chart.range[axis];
    uv[axis] += step;
    if (outline.chart.closed[axis]) continue;
    // The point stays this many shifts inside an open side, clear of the paths along it.
    constexpr double side_steps = 100;
    if (std::abs(uv[axis] - range.low) < side_steps * step)
      uv[axis] = range.low + side_steps * step;
    if (std::abs(uv[axis] - range.high) < side_steps * step)
      uv[axis] = range.high - side_steps * step;
  }
  return uv;
}

BREPTOPO_INLINE bool covers(const Outline& outline, const Vec2& parameters) {
  if (!parameters.allFinite()) return false;
  const Chart& chart = outline.chart;
  const Vec2 uv = in_general_position(outline, chart.wrapped(parameters));
  const Vec3 point = chart.point(uv);
  const auto is_close = [&](const LoopSample& from, const LoopSample& to) {
    const double squared = (to.point - from.point).squaredNorm();
    // A link stays within a ball about the middle of its chord. This is the squared ratio of the
    // radius to the chord.
    constexpr double squared_reach = 0.7;
    // A shorter link cannot be halved reliably.
    constexpr double min_share = 1e-13;
    return from.curved &&
           (point - (from.point + to.point) / 2).squaredNorm() < squared_reach * squared &&
           std::abs(to.share - from.share) > min_share;
  };

  double turns = 0;
  for (const auto& link : outline.closing) turns += passes_above(chart, link[0], link[1], uv);
  std::vector<LoopSample> ahead;
  const auto add_links = [&](std::size_t loop, std::size_t first, std::size_t end) {
    const std::vector<LoopSample>& samples = outline.loops[loop].samples;
    for (std::size_t i = first + 1; i < end; ++i) {
      if (!is_close(samples[i - 1], samples[i])) {
        turns += passes_above(chart, samples[i - 1].uv, samples[i].uv, uv);
        continue;
      }
      LoopSample from = samples[i - 1];
      const BoundaryPiece& piece = outline.face.loops[loop][from.piece];
      // Where points differ only by rounding, both halves stay close, so the work needs a bound.
      constexpr int max_halvings = 128;
      int halvings_left = max_halvings;
      for (ahead.push_back(samples[i]); !ahead.empty();) {
        if (is_close(from, ahead.back()) && halvings_left-- > 0) {
          ahead.push_back(halve(chart, piece, from, ahead.back()));
        } else {
          turns += passes_above(chart, from.uv, ahead.back().uv, uv);
          from = ahead.back();
          ahead.pop_back();
        }
      }
    }
  };
  if (outline.index) {
    for (const LinkRun& run : outline.index->links.runs_for(chart, uv, point))
      add_links(run.loop, run.first, run.last + 1);
  } else {
    for (std::size_t loop = 0; loop < outline.loops.size(); ++loop)
      add_links(loop, 0, outline.loops[loop].samples.size());
  }
  return outline.sense() * turns > 0.5;
}

inline Vec3 closest_on(const BoundaryCurve& edge, const Vec3& point) {
  return point_at(edge.curve, parameter_of(edge.curve, point, edge.interval));
}

BREPTOPO_INLINE bool is_near_boundary(const Outline& outline, const Vec3& point, double tolerance) {
  const auto is_near = [&](const BoundaryCurve& edge) {
    const double reach = std::max(tolerance, edge.tolerance);
    return edge.box.squaredExteriorDistance(point) <= reach * reach &&
           (closest_on(edge, point) - point).norm() <= reach;
  };
  if (!outline.index) return std::ranges::any_of(outline.boundary, is_near);
  const double widest = std::max(tolerance, outline.index->boundary_tolerance);
  bool found = false;
  outline.index->boundary.for_each(
      [&](const Box& box) {
        return !found && box.squaredExteriorDistance(point) <= widest * widest;
      },
      [&](std::uint32_t index) { found = is_near(outline.boundary[index]); });
  return found;
}

BREPTOPO_INLINE void ClosestPoint::offer(const Vec3& candidate) {
  if (const double gap = (candidate - target).norm(); gap < distance) {
    point = candidate;
    distance = gap;
  }
}

BREPTOPO_INLINE ClosestPoint closest_on_boundary(const Outline& outline, const Vec3& target) {
  ClosestPoint best{target};
  if (outline.boundary.empty()) return best;
  if (outline.index) {
    // The tree is walked in a fixed order, so a ball that grows keeps it near the target.
    const Box all = outline.index->boundary.bounds();
    const double gap = all.exteriorDistance(target);
    const double size = all.diagonal().norm();
    const double step = size / static_cast<double>(outline.boundary.size());
    // Fast growth needs few walks of the tree, and the last ball holds the whole boundary.
    constexpr std::size_t growth = 4;
    for (std::size_t steps = 1; steps < growth * outline.boundary.size(); steps *= growth) {
      const double radius = gap + static_cast<double>(steps) * step;
      outline.index->boundary.for_each(
          [&](const Box& box) {
            return box.exteriorDistance(target) <= std::min(radius, best.distance);
          },
          [&](std::uint32_t index) { best.offer(closest_on(outline.boundary[index], target)); });
      if (best.distance <= radius) break;
    }
    return best;
  }
  const auto bound = [&](const BoundaryCurve& edge) { return edge.box.exteriorDistance(target); };
  const auto likeliest = std::ranges::min_element(outline.boundary, {}, bound);
  best.offer(closest_on(*likeliest, target));
  for (const BoundaryCurve& edge : outline.boundary) {
    if (&edge != &*likeliest && bound(edge) < best.distance) best.offer(closest_on(edge, target));
  }
  return best;
}

}  // namespace breptopo::detail::trimming
