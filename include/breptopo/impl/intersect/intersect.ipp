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

/// A line at fewer radians than this to a surface grazes it.
inline constexpr double grazing_angle = 1e-4;

inline std::vector<SurfaceHit> plane_hits(const Line& line, const Frame& frame) {
  const double height = frame.local(line.origin).z();
  const double rate = line.direction.dot(frame.z);
  const bool parallel = std::abs(rate) < rounding_angle;
  if (parallel && std::abs(height) > Tolerances().linear) return {};
  const double t = parallel ? 0 : -height / rate;
  const Vec3 local = frame.local(mix(1, line.origin, t, line.direction));
  return {{t, {local.x(), local.y()}, std::abs(rate) < grazing_angle}};
}

inline bool grazes(const Line& line, const Surface& surface, const Vec2& uv) {
  return std::abs(normal_at(surface, uv).dot(line.direction)) < grazing_angle;
}

/// `contacts` are measured from the line's parameter `start`.
inline std::vector<SurfaceHit> revolved_hits(const Line& line, const Surface& surface, double start,
                                             const Contacts& contacts) {
  std::vector<SurfaceHit> hits;
  const auto add = [&](double t, bool touching) {
    const Vec3 point = mix(1, line.origin, start + t, line.direction);
    const Foot foot = foot_at(surface, point, parameters_of(surface, point));
    // This drops approaches that keep clear, and crossings of the apple round a lemon.
    if (foot.distance > Tolerances().linear + (touching ? 0 : 1e-8 * point.norm())) return;
    hits.push_back({start + t, foot.uv, touching || grazes(line, surface, foot.uv)});
  };
  for (const double t : contacts.crossings) add(t, false);
  for (const double t : contacts.approaches) add(t, true);
  return hits;
}

/// Sorts hits along the line, and keeps one of those that neighbouring cells or a seam repeat.
inline std::vector<SurfaceHit> without_repeats(std::vector<SurfaceHit> hits) {
  std::ranges::sort(hits, {}, &SurfaceHit::t);
  std::vector<SurfaceHit> distinct;
  for (const SurfaceHit& hit : hits) {
    if (distinct.empty() || hit.t - distinct.back().t > Tolerances().linear) {
      distinct.push_back(hit);
    } else if (hit.grazing) {
      distinct.back().grazing = true;
    }
  }
  return distinct;
}

}  // namespace detail::geo

BREPTOPO_INLINE std::vector<SurfaceHit> intersect(const Line& line, const Surface& surface,
                                                  const Interval& u, const Interval& v) {
  namespace geo = detail::geo;
  const auto search = [&] {
    std::vector<SurfaceHit> hits;
    for (const geo::Meeting& meeting : geo::LineSearch(line, surface, {u, v}).run()) {
      hits.push_back({(point_at(surface, meeting.uv) - line.origin).dot(line.direction), meeting.uv,
                      meeting.doubtful || geo::grazes(line, surface, meeting.uv)});
    }
    return hits;
  };
  if (const auto* plane = surface.get_if<Plane>()) return geo::plane_hits(line, plane->frame);
  return geo::without_repeats(surface.visit([&]<class T>(const T& held) {
    if constexpr (geo::Revolved<T>) {
      // From its point nearest to the origin, a line that starts far away loses no digits.
      const Frame& frame = held.frame;
      const double start = (frame.origin - line.origin).dot(line.direction);
      const Vec3& d = line.direction;
      return geo::revolved_hits(
          line, surface, start,
          geo::contacts_of(held, frame.local(geo::mix(1, line.origin, start, d)),
                           Vec3(d.dot(frame.x), d.dot(frame.y), d.dot(frame.z))));
    } else {
      return search();
    }
  }));
}

}  // namespace breptopo
