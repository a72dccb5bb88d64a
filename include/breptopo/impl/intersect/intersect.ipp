#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/query/line_crossings.hpp>
#include <breptopo/detail/query/line_search.hpp>
#include <breptopo/geometry/intersect.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace breptopo {
namespace detail::geo {

/// The angle in radians below which a line grazes a surface. Rounding may hide such a crossing.
inline constexpr double grazing_angle = 1e-4;

/// Returns the hit of a line on the plane of a frame, if there is one.
inline std::vector<SurfaceHit> plane_hits(const Line& line, const Frame& frame, double tolerance) {
  const double height = frame.local(line.origin).z();
  const double rate = line.direction.dot(frame.z);
  const bool parallel = std::abs(rate) < rounding_angle;
  if (parallel && std::abs(height) > tolerance) return {};
  const double t = parallel ? 0 : -height / rate;
  const Vec3 local = frame.local(mix(1, line.origin, t, line.direction));
  return {{t, {local.x(), local.y()}, std::abs(rate) < grazing_angle}};
}

/// Returns whether a line is nearly tangent to a surface at `uv`.
inline bool grazes(const Line& line, const Surface& surface, const Vec2& uv) {
  return std::abs(normal_at(surface, uv).dot(line.direction)) < grazing_angle;
}

/// Returns the hits on a quadric or torus. The roots are measured from the line's parameter
/// `start`.
inline std::vector<SurfaceHit> revolved_hits(const Line& line, const Surface& surface, double start,
                                             const LineRoots& roots, double tolerance) {
  std::vector<SurfaceHit> hits;
  const auto add = [&](double t, bool touching) {
    const Vec3 point = mix(1, line.origin, start + t, line.direction);
    const Foot foot = foot_at(surface, point, parameters_of(surface, point));
    // A root near a double root keeps half its digits, relative to the size of the coordinates.
    constexpr double root_error = 1e-8;
    // This drops approaches that keep clear, and crossings of the apple round a lemon.
    if (foot.distance > tolerance + (touching ? 0 : root_error * point.norm())) return;
    hits.push_back({start + t, foot.uv, touching || grazes(line, surface, foot.uv)});
  };
  for (const double t : roots.crossings) add(t, false);
  for (const double t : roots.approaches) add(t, true);
  return hits;
}

/// Sorts hits along the line, and keeps one of those that neighbouring cells or a seam repeat.
inline std::vector<SurfaceHit> without_repeats(std::vector<SurfaceHit> hits, double tolerance) {
  std::ranges::sort(hits, {}, &SurfaceHit::t);
  std::vector<SurfaceHit> distinct;
  for (const SurfaceHit& hit : hits) {
    if (distinct.empty() || hit.t - distinct.back().t > tolerance) {
      distinct.push_back(hit);
    } else if (hit.grazing) {
      distinct.back().grazing = true;
    }
  }
  return distinct;
}

}  // namespace detail::geo

BREPTOPO_INLINE std::vector<SurfaceHit> intersect(const Line& line, const Surface& surface,
                                                  const Interval& u, const Interval& v,
                                                  const Tolerances& tolerances) {
  namespace geo = detail::geo;
  const double tolerance = tolerances.linear;
  const auto search = [&] {
    std::vector<SurfaceHit> hits;
    for (const geo::CellHit& hit : geo::LineSearch(line, surface, {u, v}, tolerance).run()) {
      hits.push_back({(point_at(surface, hit.uv) - line.origin).dot(line.direction), hit.uv,
                      hit.doubtful || geo::grazes(line, surface, hit.uv)});
    }
    return hits;
  };
  if (const auto* plane = surface.get_if<Plane>())
    return geo::plane_hits(line, plane->frame, tolerance);
  const auto hits_on = [&]<class T>(const T& held) {
    if constexpr (geo::Revolved<T>) {
      // From its point nearest to the origin, a line that starts far away loses no digits.
      const Frame& frame = held.frame;
      const double start = (frame.origin - line.origin).dot(line.direction);
      const Vec3& d = line.direction;
      return geo::revolved_hits(
          line, surface, start,
          geo::line_roots(held, frame.local(geo::mix(1, line.origin, start, d)),
                          Vec3(d.dot(frame.x), d.dot(frame.y), d.dot(frame.z))),
          tolerance);
    } else {
      return search();
    }
  };
  return geo::without_repeats(surface.visit(hits_on), tolerance);
}

}  // namespace breptopo
