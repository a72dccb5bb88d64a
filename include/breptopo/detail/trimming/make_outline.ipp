#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/detail/trimming/make_outline.hpp>
#include <breptopo/geometry/curve_measures.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace breptopo::detail::trimming {

/// How often the face covers the low and the high side of each axis, where no loop runs.
using SideCover = std::array<std::array<int, 2>, 2>;

inline Error unbounded_face() {
  return {ErrorCode::invalid_geometry,
          "the face is unbounded: a loop is missing, or runs the wrong way"};
}

BREPTOPO_INLINE bool has_finite_intervals(const TrimmedSurface& face) {
  return std::ranges::all_of(face.loops, [](const std::vector<BoundaryPiece>& loop) {
    return std::ranges::all_of(loop, [](const BoundaryPiece& piece) {
      const auto is_sound = [](Interval i) { return std::isfinite(i.length()) && i.low <= i.high; };
      return (!piece.curve || is_sound(piece.interval)) &&
             (!piece.trace.uv || is_sound(piece.trace.interval));
    });
  });
}

inline void add_boundary_curve(Outline& outline, const Curve& curve, Interval interval,
                               double tolerance) {
  outline.boundary.push_back({curve, interval, tolerance, bounding_box(curve, interval)});
}

/// Adds to the boundary each piece that bounds the face and is not a seam or a pole.
inline void add_boundary_of_loops(Outline& outline) {
  for (std::size_t loop = 0; loop < outline.loops.size(); ++loop) {
    for (std::size_t i = 0; i < outline.face.loops[loop].size(); ++i) {
      const BoundaryPiece& piece = outline.face.loops[loop][i];
      if (!is_bounding(piece.orientation) || outline.loops[loop].is_seam[i]) continue;
      if (piece.curve) {
        add_boundary_curve(outline, piece.curve, piece.interval, piece.tolerance);
      } else if (piece.trace.uv) {
        const auto at = [&](double share) { return outline.chart.point(trace_at(piece, share)); };
        if (outline.chart.pole_at(at(typical_piece_share))) continue;
        add_boundary_curve(outline, CurveOnSurface{piece.trace.uv, outline.face.surface},
                           piece.trace.interval, piece.tolerance);
      }
    }
  }
}

/// Adds to the boundary the sides of the chart that the face reaches with no loop there.
inline void add_boundary_of_sides(Outline& outline, const SideCover& cover) {
  const Chart& chart = outline.chart;
  for (const int axis : {0, 1}) {
    for (const int end : {0, 1}) {
      const double value = end == 0 ? chart.range[axis].low : chart.range[axis].high;
      const auto is_here = [&](const Pole& p) { return p.axis == axis && p.value == value; };
      if (chart.closed[axis] || cover[axis][end] <= 0) continue;
      if (std::ranges::any_of(chart.poles, is_here)) continue;
      const Line side{Vec3::Unit(axis) * value, Vec3::Unit(1 - axis)};
      add_boundary_curve(outline, CurveOnSurface{side, chart.surface}, chart.range[1 - axis], 0);
    }
  }
}

/// Closes a path that ends whole periods from its start, by way of the corner of the extent. On the
/// surface these detours cancel, once the windings of all paths add up to nothing.
inline void close_path(Outline& outline, const Vec2& start, const Vec2& end) {
  const Vec2 base = outline.extent.min();
  const Vec2 shifted_base = base + (end - start);
  const std::array<Vec2, 6> path{end,  Vec2(end.x(), shifted_base.y()), shifted_base,
                                 base, Vec2(start.x(), base.y()),       start};
  for (std::size_t i = 1; i < path.size(); ++i) outline.closing.push_back({path[i - 1], path[i]});
}

/// Closes the winding loops, and balances them with paths along the sides of the chart.
inline Result<SideCover> close_windings(Outline& outline) {
  const Chart& chart = outline.chart;
  Eigen::Vector2i total = Eigen::Vector2i::Zero();
  for (const UnrolledLoop& loop : outline.loops) total += loop.winding;

  SideCover cover = {};
  std::vector<std::array<Vec2, 2>> sides;
  for (const int along : {0, 1}) {
    if (total[along] == 0) continue;
    const int axis = 1 - along;
    if (chart.closed[axis]) {
      return Error{ErrorCode::invalid_geometry, "the face's loops do not divide its surface"};
    }
    // Crossing the loops from low to high enters the face this many times.
    const int rise = outline.sense() * total[along] * (along == 0 ? 1 : -1);
    const Interval range = chart.range[axis];
    const bool high = std::isfinite(range.length()) ? rise > 0 : std::isfinite(range.high);
    const double value = high ? range.high : range.low;
    if (!std::isfinite(value)) return unbounded_face();
    cover[axis][high ? 1 : 0] = high ? rise : -rise;
    const double from = outline.extent.min()[along];
    const double to = from + std::abs(total[along]) * chart.period[along];
    sides.push_back({on_axis(axis, value, from), on_axis(axis, value, to)});
    if (total[along] > 0) std::swap(sides.back()[0], sides.back()[1]);
    outline.extent.extend(sides.back()[0]).extend(sides.back()[1]);
  }
  for (const auto& side : sides) {
    outline.closing.push_back(side);
    close_path(outline, side[0], side[1]);
  }
  for (const UnrolledLoop& loop : outline.loops) {
    if (!loop.winding.isZero())
      close_path(outline, loop.samples.front().uv, loop.samples.back().uv);
  }
  return cover;
}

/// Returns the area that the paths go round in the parameter plane.
inline double covered_area(const Outline& outline, bool exact) {
  const double base = outline.extent.min().y();
  double area = 0;
  for (const auto& link : outline.closing) area += area_under(link[0], link[1], base);
  for (std::size_t i = 0; i < outline.loops.size(); ++i) area += loop_area(outline, i, base, exact);
  return outline.sense() * area;
}

/// Returns whether a negative area may come from curves that cross within their tolerance.
inline bool is_sliver(const Outline& outline, double area) {
  double perimeter = 0;
  double stretch = 0;
  for (const UnrolledLoop& loop : outline.loops) {
    for (std::size_t i = 1; i < loop.samples.size(); ++i) {
      perimeter += (loop.samples[i].point - loop.samples[i - 1].point).norm();
      const auto jet = outline.chart.jet(loop.samples[i].uv);
      stretch = std::max(stretch, jet.du.cross(jet.dv).norm());
    }
  }
  double tolerance = outline.chart.tolerance;
  for (const BoundaryCurve& edge : outline.boundary)
    tolerance = std::max(tolerance, edge.tolerance);
  // An area below this share of the extent is within the error of `loop_area`.
  constexpr double negligible_share = 1e-7;
  return -area * stretch <= tolerance * perimeter ||
         -area <= negligible_share * outline.extent.volume();
}

/// Returns how many copies of the whole chart the paths lack.
inline Result<int> missing_charts(const Outline& outline) {
  const Chart& chart = outline.chart;
  const double whole = chart.range[0].length() * chart.range[1].length();
  double area = outline.extent.isEmpty() ? 0 : covered_area(outline, false);
  const auto counted = [&](double copies) -> Result<int> {
    // Each loop can need a copy or two. Far more means a broken trace, and would cost much time.
    constexpr double base_copies = 16;
    constexpr double copies_per_loop = 2;
    const double most = base_copies + copies_per_loop * static_cast<double>(outline.loops.size());
    if (std::abs(copies) <= most) return static_cast<int>(copies);
    return Error{ErrorCode::invalid_geometry, "the face's loops go round its surface many times"};
  };
  if (outline.boundary.empty()) {
    if (!std::isfinite(whole)) return unbounded_face();
    return counted(1 - std::round(area / whole));
  }
  // Only here can a loop be unrolled in a way that goes round everything once more.
  const bool wraps = (chart.closed[0] && chart.closed[1]) ||
                     ((chart.closed[0] || chart.closed[1]) && !chart.poles.empty());
  // Near no area or the whole chart, the area of the samples is too rough to decide.
  constexpr double nearly_empty = 0.1;
  constexpr double nearly_full = 0.9;
  if (area < nearly_empty * outline.extent.volume() || (wraps && area > nearly_full * whole)) {
    area = covered_area(outline, true);
  }
  if (area < 0 && !is_sliver(outline, area)) {
    if (!std::isfinite(whole)) return unbounded_face();
    return counted(wraps ? std::ceil(-area / whole) : 1);
  }
  // A face that covers the whole chart may come out larger by this share.
  constexpr double area_error = 1e-5;
  return counted(wraps && area > (1 + area_error) * whole ? -area / whole : 0);
}

/// Adds paths round the whole chart, in the opposite sense if `copies` is negative.
inline void add_whole_chart(Outline& outline, int copies) {
  if (copies == 0) return;
  const auto& [u, v] = outline.chart.range;
  std::array<Vec2, 4> corners{Vec2(u.low, v.low), Vec2(u.high, v.low), Vec2(u.high, v.high),
                              Vec2(u.low, v.high)};
  if (copies * outline.sense() < 0) std::ranges::reverse(corners);
  for (int i = 0; i < 4 * std::abs(copies); ++i) {
    outline.closing.push_back({corners[i % 4], corners[(i + 1) % 4]});
    outline.extent.extend(corners[i % 4]);
  }
}

/// Returns the extent, with room for curves to bulge between their samples.
inline Window window_of(const Outline& outline) {
  // This share keeps straight links inside the window in spite of rounding.
  constexpr double min_margin = 1e-6;
  Vec2 margin = min_margin * outline.extent.sizes();
  for (const UnrolledLoop& loop : outline.loops) {
    for (std::size_t i = 1; i < loop.samples.size(); ++i) {
      if (!loop.samples[i - 1].curved) continue;
      margin = margin.cwiseMax((loop.samples[i].uv - loop.samples[i - 1].uv).cwiseAbs() / 2);
    }
  }
  Vec2 low = outline.extent.min() - margin;
  Vec2 high = outline.extent.max() + margin;
  for (const int axis : {0, 1}) {
    const Interval range = outline.chart.range[axis];
    if (!outline.chart.closed[axis]) {
      low[axis] = std::max(low[axis], std::min(range.low, outline.extent.min()[axis]));
      high[axis] = std::min(high[axis], std::max(range.high, outline.extent.max()[axis]));
    } else if (high[axis] - low[axis] >= range.length()) {
      low[axis] = range.low;
      high[axis] = range.high;
    }
  }
  return {low, high};
}

/// Returns whether a damaged trace has led the boundary so far off that no query would ever end.
inline bool runs_off_chart(const Outline& outline) {
  const Chart& chart = outline.chart;
  for (const int axis : {0, 1}) {
    const Interval range = chart.range[axis];
    const bool may_coil = chart.closed[axis] && !chart.closed[1 - axis];
    // A thread may have thousands of turns. No other sound boundary goes many ranges beyond its
    // chart.
    constexpr double coil_ranges = 1e4;
    constexpr double other_ranges = 1e2;
    const double slack = (may_coil ? coil_ranges : other_ranges) * range.length();
    if (outline.extent.min()[axis] < range.low - slack ||
        outline.extent.max()[axis] > range.high + slack) {
      return true;
    }
  }
  const auto leaps = [&](const LoopSample& from, const LoopSample& to) {
    const Vec2 step = (to.uv - from.uv).cwiseAbs();
    // A sound link is far shorter, even where it goes round a pole.
    constexpr double max_periods = 3;
    return (chart.period.array() > 0 && step.array() > max_periods * chart.period.array()).any();
  };
  return std::ranges::any_of(outline.loops, [&](const UnrolledLoop& loop) {
    return std::ranges::adjacent_find(loop.samples, leaps) != loop.samples.end();
  });
}

inline std::shared_ptr<const OutlineIndex> index_of(const Outline& outline) {
  std::vector<Box> boxes;
  boxes.reserve(outline.boundary.size());
  double tolerance = 0;
  for (const BoundaryCurve& edge : outline.boundary) {
    boxes.push_back(edge.box);
    tolerance = std::max(tolerance, edge.tolerance);
  }
  return std::make_shared<const OutlineIndex>(
      OutlineIndex{LinkIndex(outline.loops), BoxTree<3>(boxes), tolerance});
}

BREPTOPO_INLINE Result<Outline> make_outline(TrimmedSurface face) {
  if (!face.surface) return Error{ErrorCode::missing_geometry, "the face has no surface"};
  if (!has_finite_intervals(face)) {
    return Error{ErrorCode::invalid_geometry,
                 "an edge's interval is not finite, or runs backwards"};
  }
  Chart chart = make_chart(face);
  Outline outline{std::move(face), std::move(chart)};
  outline.loops = unroll_loops(outline.face, outline.chart);
  for (const UnrolledLoop& loop : outline.loops) {
    for (const LoopSample& sample : loop.samples) {
      if (!sample.uv.allFinite() || !sample.point.allFinite()) {
        return Error{ErrorCode::invalid_geometry, "the face's boundary is not finite"};
      }
      outline.extent.extend(sample.uv);
    }
  }
  if (runs_off_chart(outline))
    return Error{ErrorCode::invalid_geometry, "the face's boundary runs far beyond its surface"};
  add_boundary_of_loops(outline);

  Result<SideCover> cover = close_windings(outline);
  if (!cover) return cover.error();
  const Result<int> copies = missing_charts(outline);
  if (!copies) return copies.error();
  add_whole_chart(outline, *copies);
  for (auto& ends : *cover) ends = {ends[0] + *copies, ends[1] + *copies};
  add_boundary_of_sides(outline, *cover);
  if (outline.extent.isEmpty())
    return Error{ErrorCode::invalid_geometry, "the face's boundary is lost in one point"};
  outline.window = window_of(outline);
  // For fewer curves, building the index costs more than it saves.
  constexpr std::size_t max_unindexed_curves = 100;
  if (outline.boundary.size() > max_unindexed_curves) outline.index = index_of(outline);
  return outline;
}

}  // namespace breptopo::detail::trimming
