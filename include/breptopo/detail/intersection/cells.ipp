#pragma once

#include <breptopo/detail/geometry/surface_search.hpp>
#include <breptopo/detail/intersection/cells.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::intersection {

inline void place_sample(Cell& cell, const Surface& host, int i) {
  const int row = i / 3;
  const Vec2 uv(cell.window.u.at(row / 2.0), cell.window.v.at((i % 3) / 2.0));
  const Vec3 point = point_at(host, uv);
  cell.samples[i] = {point, {uv, point, normal_at(host, uv)}, {}};
  cell.measured[i] = false;
}

BREPTOPO_INLINE Cell Cell::make(const Surface& host, const geo::Window& window) {
  Cell cell{window};
  for (int i = 0; i < 9; ++i) place_sample(cell, host, i);
  return cell;
}

BREPTOPO_INLINE Cell Cell::half(const Surface& host, int direction, int side) const {
  Cell part = *this;
  Interval& range = direction == 0 ? part.window.u : part.window.v;
  (side == 0 ? range.high : range.low) = range.at(0.5);
  for (int row = 0; row < 3; ++row) {
    const int end = index(direction, 2 - 2 * side, row);
    const int middle = index(direction, 1, row);
    part.samples[end] = samples[middle];
    part.measured[end] = measured[middle];
    place_sample(part, host, middle);
  }
  return part;
}

inline void add_grid(std::vector<geo::Window>& cells, const std::vector<double>& u,
                     const std::vector<double>& v) {
  for (std::size_t i = 1; i < u.size(); ++i) {
    for (std::size_t j = 1; j < v.size(); ++j)
      cells.push_back({{u[i - 1], u[i]}, {v[j - 1], v[j]}});
  }
}

inline std::vector<double> even_steps(Interval interval, double count) {
  std::vector<double> steps{interval.low};
  geo::append_steps(steps, interval.high, count);
  return steps;
}

/// Adds the knot spans of a block that may reach into a box. Each call halves the block.
inline void add_spans(std::vector<geo::Window>& cells, const SplineSurface& spline,
                      const geo::SpanBlock& block, const Box& box) {
  if (block.is_empty(spline) || !block.box(spline).intersects(box)) return;
  if (!block.is_single()) {
    for (const geo::SpanBlock& half : block.halves()) add_spans(cells, spline, half, box);
    return;
  }
  const geo::Window span = block.window(spline);
  add_grid(cells, even_steps(span.u, geo::pieces_per_span(spline.u)),
           even_steps(span.v, geo::pieces_per_span(spline.v)));
}

/// Returns steps along the part of a profile whose points, after `flatten`, may lie within `reach`
/// of the origin. Only an endless profile is cut short.
template <class Flatten>
std::vector<double> profile_steps(const Curve& profile, double reach, Flatten flatten) {
  Interval range = geo::range_of(profile).interval;
  const auto end_towards = [&](double t) {
    constexpr int max_doublings = 40;  // a profile that is still near then runs along the sweep
    const auto distance = [&](double s) { return flatten(point_at(profile, s)).norm(); };
    for (int i = 0; i < max_doublings && distance(t) <= std::max(reach, distance(t / 2)); ++i)
      t *= 2;
    return t;
  };
  if (!std::isfinite(range.length())) range = {end_towards(-1), end_towards(1)};
  return sample_parameters(profile, range);
}

BREPTOPO_INLINE std::vector<geo::Window> coarse_cells(const Surface& surface, const Box& box) {
  const auto [basis, offset] = geo::unwrap_offsets(surface);
  const Box region = widened(box, std::abs(offset));
  std::vector<geo::Window> cells;
  if (const auto* spline = basis->get_if<SplineSurface>()) {
    add_spans(cells, *spline, geo::SpanBlock::all_of(*spline), region);
    return cells;
  }
  const Vec3 centre = region.center();
  const double reach = region.diagonal().norm() / 2;
  const auto extent = [&](const Vec3& origin, const Vec3& axis, double rate = 1) {
    const double middle = (centre - origin).dot(axis) / rate;
    const double half = Vec3(region.diagonal()).dot(axis.cwiseAbs()) / (2 * std::abs(rate));
    return std::vector<double>{middle - half, middle + half};
  };
  constexpr double steps_per_turn = 8;  // three samples follow an eighth of a circle well
  const std::vector<double> turn = even_steps(geo::angle_range.interval, steps_per_turn);
  if (const auto* swept = basis->get_if<SweptSurface>()) {
    const std::vector<double> steps = profile_steps(swept->profile, reach, [&](const Vec3& point) {
      return Vec3((point - centre).cross(swept->direction));
    });
    for (std::size_t i = 1; i < steps.size(); ++i) {
      const Vec3 from = point_at(swept->profile, steps[i - 1]);
      const double chord = (point_at(swept->profile, steps[i]) - from).norm();
      const std::vector<double> v = extent(from, swept->direction);
      cells.push_back({{steps[i - 1], steps[i]}, {v[0] - chord, v[1] + chord}});
    }
  } else if (const auto* spun = basis->get_if<SpunSurface>()) {
    const Vec3& origin = spun->axis.origin;
    add_grid(cells, turn,
             profile_steps(spun->profile, (centre - origin).norm() + reach,
                           [&](const Vec3& point) { return point - origin; }));
  } else if (const auto* plane = basis->get_if<Plane>()) {
    const Frame& frame = plane->frame;
    add_grid(cells, extent(frame.origin, frame.x), extent(frame.origin, frame.y));
  } else if (const auto* cylinder = basis->get_if<Cylinder>()) {
    add_grid(cells, turn, extent(cylinder->frame.origin, cylinder->frame.z));
  } else if (const auto* cone = basis->get_if<Cone>()) {
    std::vector<double> v = extent(cone->frame.origin, cone->frame.z, std::cos(cone->half_angle));
    const double apex = -cone->radius / std::sin(cone->half_angle);
    if (v[0] < apex && apex < v[1]) v.insert(v.begin() + 1, apex);
    add_grid(cells, turn, v);
  } else {
    add_grid(cells, turn, even_steps(geo::ranges_of(*basis).v.interval, steps_per_turn));
  }
  return cells;
}

BREPTOPO_INLINE Box hull_of(const Surface& surface, const Box& fallback) {
  const auto [basis, offset] = geo::unwrap_offsets(surface);
  const auto* spline = basis->get_if<SplineSurface>();
  return spline ? widened(geo::SpanBlock::all_of(*spline).box(*spline), std::abs(offset))
                : fallback;
}

}  // namespace breptopo::detail::intersection
