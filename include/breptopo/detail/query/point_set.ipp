#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/minima.hpp>
#include <breptopo/detail/numeric/roots.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/query/point_set.hpp>
#include <breptopo/detail/spatial/swept_box.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::query {

BREPTOPO_INLINE Vec3 PointSet::closest(const Vec3& point) const {
  if (domain != nullptr) return domain->closest_point(point);
  if (!piece.curve) return box.center();
  return point_at(piece.curve, parameter_of(piece.curve, point, piece.interval));
}

BREPTOPO_INLINE PointSet point_set(const Body& body, const Locator& locator, Entity entity) {
  if (const auto face = entity.as<FaceId>()) {
    const FaceDomain& domain = locator.domain(face);
    return {face, domain.box(), body.tolerance(face), &domain};
  }
  if (const auto vertex = entity.as<VertexId>())
    return {vertex, Box(body.point(vertex)), body.tolerance(vertex)};
  const auto edge = entity.as<EdgeId>();
  double tolerance = body.is_wire(edge) ? body.tolerance(edge) : 0;
  for (const FinId fin : body.fins(edge))
    tolerance = std::max(tolerance, body.tolerance(body.face(fin)));
  const BoundedCurve piece{body.curve(edge), body.interval(edge)};
  return {edge, bounding_box(piece.curve, piece.interval), tolerance, nullptr, piece};
}

/// Returns the parameters at which a signed distance from a piece is zero, within `tolerance`.
inline std::vector<double> zeros_along(const BoundedCurve& piece, double tolerance,
                                       const std::function<double(const Vec3&)>& height_at) {
  constexpr int halvings = 44;       // they leave about 1e-13 of the step between two samples
  constexpr double min_dip = 1e-12;  // a shallower minimum is rounding on a level stretch
  const auto height = [&](double t) { return height_at(point_at(piece.curve, t)); };
  const std::vector<double> t = probe_parameters(piece);
  std::vector<double> heights(t.size());
  std::ranges::transform(t, heights.begin(), height);
  std::vector<double> found;
  const auto add_crossing = [&](double from, double to) {
    const bool starts_below = height(from) < 0;
    const auto is_on_first_side = [&](double s) { return (height(s) < 0) == starts_below; };
    found.push_back(bisect(from, to, halvings, is_on_first_side));
  };
  for (std::size_t i = 0; i < t.size(); ++i) {
    const double sign = heights[i] < 0 ? -1 : 1;
    const double here = sign * heights[i];
    if (here <= tolerance) found.push_back(t[i]);
    if (here <= tolerance || i + 1 == t.size()) continue;
    if (sign * heights[i + 1] < -tolerance) add_crossing(t[i], t[i + 1]);
    if (i == 0 || here + min_dip > std::min(sign * heights[i - 1], sign * heights[i + 1])) continue;
    const double bottom =
        valley_bottom({t[i - 1], t[i + 1]}, [&](double s) { return sign * height(s); });
    if (sign * height(bottom) > tolerance) continue;
    add_crossing(t[i - 1], bottom);
    add_crossing(t[i + 1], bottom);
  }
  return found;
}

BREPTOPO_INLINE std::vector<double> meeting_parameters(const BoundedCurve& piece,
                                                       const Surface& surface, double tolerance) {
  return zeros_along(piece, tolerance, [&](const Vec3& point) {
    const Vec2 uv = parameters_of(surface, point);
    const Vec3 offset = point - point_at(surface, uv);
    return std::copysign(offset.norm(), offset.dot(normal_at(surface, uv)));
  });
}

BREPTOPO_INLINE std::vector<double> meeting_parameters(const BoundedCurve& piece,
                                                       const BoundedCurve& other,
                                                       double tolerance) {
  return zeros_along(piece, tolerance, [&](const Vec3& point) {
    return (point - point_at(other.curve, parameter_of(other.curve, point, other.interval))).norm();
  });
}

BREPTOPO_INLINE std::optional<Vec3> common_point_from(const Vec3& start, const PointSet& a,
                                                      const PointSet& b, double gap) {
  constexpr int most_steps = 2000;   // the slowest descent still shrinks the gap 20,000 times
  constexpr double stalled = 0.995;  // a step that leaves this share of the distance is the last
  Vec3 point = start;
  double distance = INFINITY;
  for (int step = 0; step < most_steps; ++step) {
    const Vec3 across = b.closest(point);
    point = a.closest(across);
    const double before = std::exchange(distance, (point - across).norm());
    if (distance <= gap) return point;
    if (distance > stalled * before) break;
  }
  return std::nullopt;
}

/// Walks on `a` from its point `on_a` toward `b`. Returns the point at which the gap falls to
/// `reach`, or nothing if the walk stalls.
inline std::optional<Vec3> descend(const PointSet& a, const PointSet& b, Vec3 on_a, double reach) {
  constexpr int most_steps = 60;     // enough to halve a gap down to rounding
  constexpr double min_step = 1e-6;  // in gaps; a shorter step is at a local minimum
  constexpr double stalled = 0.98;   // a step that leaves this share of the gap is no gain
  constexpr double backoff = 4;      // divides the stretch of a step that gained nothing
  Vec3 on_b = b.closest(on_a);
  for (int iteration = 0; iteration < most_steps; ++iteration) {
    const double gap = (on_b - on_a).norm();
    if (gap <= reach) return on_a;
    // Projecting to and fro crawls at a shallow angle, so stretch its step to Newton's.
    const Vec3 step = a.closest(on_b) - on_a;
    if (step.norm() <= min_step * gap) break;
    bool gained = false;
    for (double stretch = std::max(1.0, gap * gap / step.squaredNorm());
         !gained && stretch > 1 / backoff; stretch /= backoff) {
      const Vec3 next_a = a.closest(on_a + stretch * step);
      const Vec3 next_b = b.closest(next_a);
      gained = (next_b - next_a).norm() < stalled * gap;
      if (!gained) continue;
      on_a = next_a;
      on_b = next_b;
    }
    if (!gained) break;
  }
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<Vec3> common_point(const PointSet& a, const PointSet& b,
                                                 double margin) {
  constexpr int deepest = 9;        // halvings, so an eighth of each side
  constexpr double min_radius = 3;  // in reaches; halving a smaller cell excludes little more
  const double reach = a.tolerance + b.tolerance + margin;
  const Box shared = spatial::widened(a.box, a.tolerance + margin)
                         .intersection(spatial::widened(b.box, b.tolerance + margin));
  std::vector<std::pair<Box, int>> cells{{shared, 0}};
  while (!cells.empty()) {
    const auto [cell, depth] = cells.back();
    cells.pop_back();
    if (cell.isEmpty()) continue;
    const Vec3 centre = cell.center();
    const double radius = cell.diagonal().norm() / 2 + reach;
    const Vec3 on_a = a.closest(centre);
    if ((on_a - centre).norm() > radius || (b.closest(centre) - centre).norm() > radius) continue;
    if (depth == deepest || radius < min_radius * reach) {
      if (std::optional<Vec3> point = descend(a, b, on_a, reach)) return point;
      continue;
    }
    int axis = 0;
    cell.sizes().maxCoeff(&axis);
    Box low = cell;
    Box high = cell;
    low.max()[axis] = high.min()[axis] = centre[axis];
    cells.insert(cells.end(), {{low, depth + 1}, {high, depth + 1}});
  }
  return std::nullopt;
}

}  // namespace breptopo::detail::query
