#pragma once

#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/segment_intersection.hpp>
#include <breptopo/impl/idealize/patch.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// The least sine at which two surfaces cross. At a smaller one they run on into each other.
inline constexpr double least_crossing = 0.1;

/// A whole line or circle along which the surface of a patch crosses that of a host.
struct PatchIntersection {
  const Patch* host = nullptr;
  ContourSegment own;  ///< the curve, as drawn on the patch
  /// The points of `own` at which it enters and leaves the host's region.
  std::vector<Vec2> ends = {};
};

/// Returns the nearest point of a whole line or circle.
inline Vec2 foot_on(const ContourSegment& carrier, const Vec2& point) {
  return carrier.point(carrier.parameter(point));
}

/// Returns the line or circle in which a plane cuts a patch's surface. The plane must be square to
/// a direction in which the surface is straight.
inline ContourSegment section_of(const Patch& patch, const Frame& across) {
  const Vec2 origin = across.local(patch.frame.origin).head<2>();
  if (!patch.is_flat()) return circle_contour(origin, patch.radius).outer.front();
  const Vec2 normal(across.x.dot(patch.frame.z), across.y.dot(patch.frame.z));
  return ContourSegment::line(origin, origin + planar::left_of(normal));
}

/// Returns the circle in which a plane across its axis cuts a cylinder, as drawn on `on`.
inline ContourSegment circle_on(const Patch& on, const Patch& other) {
  if (on.is_flat()) return circle_contour(on.place(other.frame.origin), other.radius).outer.front();
  const double y = on.place(other.frame.origin).y();
  return ContourSegment::line({0, y}, {1, y});
}

/// Returns a line that lies in the surface of a patch, as drawn on it.
inline ContourSegment line_on(const Patch& on, const Vec3& point, const Vec3& direction) {
  const Vec2 start = on.place(point);
  const Vec2 way =
      on.is_flat() ? Vec2(on.frame.x.dot(direction), on.frame.y.dot(direction)) : Vec2(0, 1);
  return ContourSegment::line(start, start + way);
}

/// Returns the intersections of two patches' surfaces that are lines or circles.
inline std::vector<PatchIntersection> intersections_of(const Patch& patch, const Patch& host,
                                                       double tolerance) {
  std::vector<PatchIntersection> found;
  // Each of the two distances may be off by the tolerances of two curves.
  constexpr double slack = 4;
  const auto add = [&](const ContourSegment& own, const ContourSegment& hosts) {
    PatchIntersection intersection{&host, own};
    for (const ContourSegment& side : host.boundary()) {
      std::vector<Vec2> points = planar::carrier_crossings(side, hosts, tolerance);
      points.push_back(side.start);
      for (const Vec2& point : points)
        if (side.distance(point) + std::abs(hosts.offset(point)) <= slack * tolerance)
          intersection.ends.push_back(patch.place(host.point(point)));
    }
    found.push_back(std::move(intersection));
  };
  const bool parallel = are_parallel(patch.frame.z, host.frame.z);
  if (patch.is_flat() != host.is_flat() && parallel) {
    add(circle_on(patch, host), circle_on(host, patch));
    return found;
  }
  Vec3 direction = patch.is_flat() ? host.frame.z : patch.frame.z;
  if (patch.is_flat() && host.is_flat()) {
    direction = patch.frame.z.cross(host.frame.z);
    if (direction.norm() < least_crossing) return found;
    direction.normalize();
  } else if (patch.is_flat() || host.is_flat()
                 ? std::abs(patch.frame.z.dot(host.frame.z)) > parallel_angle
                 : !parallel) {
    return found;
  }
  const Frame across = Frame::about(patch.frame.origin, direction);
  for (const Vec2& at :
       planar::carrier_crossings(section_of(patch, across), section_of(host, across), tolerance)) {
    const Vec3 point = across.point(at.x(), at.y());
    if (patch.normal_near(point).cross(host.normal_near(point)).norm() >= least_crossing)
      add(line_on(patch, point, direction), line_on(host, point, direction));
  }
  return found;
}

}  // namespace breptopo::detail::idealizing
