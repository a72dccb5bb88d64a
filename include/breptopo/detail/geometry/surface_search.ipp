#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/closure.hpp>
#include <breptopo/detail/geometry/derivatives.hpp>
#include <breptopo/detail/geometry/surface_search.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

namespace breptopo::detail::geo {

/// The distance at which a point counts as on the surface, so that no second search is needed.
/// Projection takes no tolerances: the nearest point is the same for every caller.
inline constexpr double on_surface_distance = Tolerances{}.linear;

BREPTOPO_INLINE std::array<SpanBlock, 2> SpanBlock::halves() const {
  const std::size_t longer = last[0] - first[0] >= last[1] - first[1] ? 0 : 1;
  std::array<SpanBlock, 2> parts{*this, *this};
  parts[0].last[longer] = (first[longer] + last[longer]) / 2;
  parts[1].first[longer] = parts[0].last[longer] + 1;
  return parts;
}

BREPTOPO_INLINE bool SpanBlock::is_empty(const SplineSurface& spline) const {
  const Window spans = window(spline);
  return spans.u.length() == 0 || spans.v.length() == 0;
}

BREPTOPO_INLINE Box SpanBlock::box(const SplineSurface& spline) const {
  Box hull;
  const std::size_t stride = spline.v.pole_count();
  for (int i = first[0] - spline.u.degree; i <= last[0]; ++i) {
    for (int j = first[1] - spline.v.degree; j <= last[1]; ++j) {
      hull.extend(spline.poles[i * stride + j]);
    }
  }
  return hull;
}

BREPTOPO_INLINE double turn_about(const Line& axis, const Vec3& from, const Vec3& to) {
  const Vec3 start = from - axis.origin;
  const Vec3 end = across(to - axis.origin, axis.direction);
  return std::atan2(start.cross(end).dot(axis.direction), start.dot(end));
}

BREPTOPO_INLINE Foot NearestSearch::run() {
  if (const auto* spline = inner_.basis->get_if<SplineSurface>()) {
    search(*spline, SpanBlock::all_of(*spline));
  } else if (const auto* swept = inner_.basis->get_if<SweptSurface>()) {
    search(swept->profile, 0, [&](double u, const Vec3& start) {
      return Vec2(u, (point_ - start).dot(swept->direction));
    });
  } else if (const auto* spun = inner_.basis->get_if<SpunSurface>()) {
    search(spun->profile, 1, [&](double v, const Vec3& start) {
      return Vec2(turn_about(spun->axis, start, point_), v);
    });
  } else {
    search_analytic_offset();
  }
  return best_;
}

BREPTOPO_INLINE void NearestSearch::descend_from(const Vec2& start, const Window& window) {
  const Foot foot = descend(surface_, point_, window, start);
  if (foot.distance < best_.distance) best_ = foot;
}

BREPTOPO_INLINE void NearestSearch::search_analytic_offset() {
  const Ranges ranges = ranges_of(surface_);
  const Vec2 uv = *nearest_in_closed_form(*inner_.basis, point_, 0);
  const Vec2 opposite(uv.x() + half_turn, -uv.y());
  for (const Vec2& start : {uv, opposite}) {
    if (is_promising(0)) descend_from(start, {ranges.u.limits(), ranges.v.limits()});
  }
}

BREPTOPO_INLINE void NearestSearch::search(const SplineSurface& spline, const SpanBlock& block) {
  if (block.is_single()) return search_span(spline, block.window(spline));
  const std::array<SpanBlock, 2> parts = block.halves();
  std::array<double, 2> bounds{infinity, infinity};
  std::array<double, 2> ranks = bounds;
  for (std::size_t i = 0; i < 2; ++i) {
    if (parts[i].is_empty(spline)) continue;
    const Box box = parts[i].box(spline);
    bounds[i] = box.exteriorDistance(point_);
    // The distance to the centre only breaks ties, as between boxes that both hold the point.
    constexpr double centre_weight = 1e-3;
    ranks[i] = bounds[i] + centre_weight * (box.center() - point_).norm();
  }
  const std::size_t nearer = ranks[1] < ranks[0] ? 1 : 0;
  for (const std::size_t i : {nearer, 1 - nearer}) {
    if (is_promising(bounds[i])) search(spline, parts[i]);
  }
}

BREPTOPO_INLINE void NearestSearch::search_span(const SplineSurface& spline, const Window& span) {
  constexpr int most = 12;  // bounds the grid on a spline of high degree
  const int rows = std::min(spline.u.degree + 1, most);
  const int columns = std::min(spline.v.degree + 1, most);
  const auto node = [&](int i, int j) {
    return Vec2(span.u.at((i + 0.5) / rows), span.v.at((j + 0.5) / columns));
  };
  std::array<std::array<double, most + 2>, most + 2> grid{};
  for (auto& row : grid) row.fill(infinity);
  for (int i = 0; i < rows; ++i) {
    for (int j = 0; j < columns; ++j) {
      grid[i + 1][j + 1] = foot_at(surface_, point_, node(i, j)).distance;
    }
  }
  for (int i = 1; i <= rows; ++i) {
    for (int j = 1; j <= columns && is_promising(0); ++j) {
      if (grid[i][j] > std::min({grid[i - 1][j], grid[i + 1][j], grid[i][j - 1], grid[i][j + 1]})) {
        continue;
      }
      const Window within{short_of_end(span.u), short_of_end(span.v)};
      descend_from(node(i - 1, j - 1), within);
      const std::optional<int> narrow = narrow_direction(span, node(i - 1, j - 1));
      for (int k = 0; narrow && k < (*narrow == 0 ? rows : columns) && is_promising(0); ++k)
        descend_from(*narrow == 0 ? node(k, j - 1) : node(i - 1, k), within);
    }
  }
}

BREPTOPO_INLINE std::optional<int> NearestSearch::narrow_direction(const Window& span,
                                                                   const Vec2& uv) const {
  if (best_.distance <= on_surface_distance) return std::nullopt;
  const SurfaceJet jet = jet_at(surface_, uv);
  const Vec2 size(jet.du.norm() * span.u.length(), jet.dv.norm() * span.v.length());
  // A lower ratio would treat more spans as strips, at the cost of more descents.
  constexpr double strip_aspect = 16;
  if (size.maxCoeff() < strip_aspect * size.minCoeff() || best_.distance > size.minCoeff())
    return std::nullopt;
  return size.x() < size.y() ? 0 : 1;
}

BREPTOPO_INLINE Foot cross_seams_and_poles(const Surface& surface, const Vec3& point,
                                           const Window& window, Foot foot) {
  for (int direction = 0; direction < 2 && foot.distance > on_surface_distance; ++direction) {
    const Interval interval = direction == 0 ? window.u : window.v;
    const double t = foot.uv[direction];
    if ((t != interval.low && t != interval.high) || !closes(surface, direction)) continue;
    Vec2 beyond = foot.uv;
    beyond[direction] = t == interval.low ? interval.high : interval.low;
    const Foot other = descend(surface, point, window, beyond);
    if (other.distance < foot.distance - on_surface_distance) foot = other;
  }
  if (foot.distance <= pole_radius) return foot;
  Partials s;
  derive(surface, foot.uv.x(), foot.uv.y(), 1, s);
  if (!is_singular(s, ranges_of(surface))) return foot;
  const Foot other = NearestSearch(surface, point).run();
  return other.distance < foot.distance - pole_radius ? other : foot;
}

BREPTOPO_INLINE Vec2 settle_at_pole(const Surface& surface, const Window& window, const Vec2& uv,
                                    const Vec2& hint) {
  Partials s;
  derive(surface, uv.x(), uv.y(), 1, s);
  const Ranges ranges = ranges_of(surface);
  const Vec2 wanted = window.clamp(hint);
  const auto rests = [&](const Vec3& speed, const Range& range, const Vec2& moved) {
    // A circle within `pole_radius` of a pole is shorter than this, even at an uneven speed.
    constexpr double max_length_factor = 20;
    return std::isfinite(range.interval.length()) &&
           speed.norm() * range.size() < max_length_factor * pole_radius &&
           foot_at(surface, s[0][0], moved).distance <= 2 * pole_radius;
  };
  if (Vec2 moved(wanted.x(), uv.y()); rests(s[1][0], ranges.u, moved)) return moved;
  if (Vec2 moved(uv.x(), wanted.y()); rests(s[0][1], ranges.v, moved)) return moved;
  return uv;
}

}  // namespace breptopo::detail::geo
