#pragma once

#include <breptopo/detail/geometry/cone_apex.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/spatial/bounding_volume.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace breptopo::detail::spatial {

/// Returns the swept box between two boxes, in a standard direction. Items that lie side by side
/// are best found if their swept boxes all run one way.
inline SweptBox aligned_swept_box(const Box& a, const Box& b, double margin) {
  // Any direction serves that is not normal to a direction that designers use.
  const Vec3 skew_direction(0.83, 0.47, 0.29);
  const bool ahead = (b.center() - a.center()).dot(skew_direction) >= 0;
  return swept_box_between(ahead ? a : b, ahead ? b : a, margin);
}

BREPTOPO_INLINE std::array<Box, 2> hull_of(const Curve& curve, Interval interval) {
  if (curve.get_if<Line>())
    return {Box(point_at(curve, interval.low)), Box(point_at(curve, interval.high))};
  const Box box = bounding_box(curve, interval);
  return {box, box};
}

BREPTOPO_INLINE BoundingVolume bounding_volume_of(const Curve& curve, Interval interval,
                                                  double margin) {
  const std::array<Box, 2> hull = hull_of(curve, interval);
  return {aligned_swept_box(hull[0], hull[1], margin)};
}

BREPTOPO_INLINE BoundingVolume EdgeExtent::bounding_volume(double margin) const {
  const auto hub = [&](std::size_t end) {
    return degrees[end] > linear_search_limit ? ends[end] : VertexId();
  };
  const std::size_t first = degrees[1] > degrees[0] ? 1 : 0;
  if (!is_straight || !hub(first)) return {aligned_swept_box(hull[0], hull[1], margin)};
  return {swept_box_between(hull[first], hull[1 - first], margin), {hub(first), hub(1 - first)}};
}

/// Returns whether each point of a face lies on a straight line between two points of its edges.
inline bool is_within_hull(const Surface& surface, const Box& box,
                           std::span<const EdgeExtent> edges) {
  if (edges.empty() || !std::ranges::all_of(edges, &EdgeExtent::is_known)) return false;
  const auto* cone = surface.get_if<Cone>();
  if (cone == nullptr)
    return surface.get_if<Plane>() || surface.get_if<Cylinder>() || surface.get_if<SweptSurface>();
  const Vec3 apex = geo::apex_of(*cone);
  return !box.contains(apex) || std::ranges::any_of(edges, [&](const EdgeExtent& edge) {
    return std::min(edge.hull[0].exteriorDistance(apex), edge.hull[1].exteriorDistance(apex)) <=
           edge.tolerance;
  });
}

BREPTOPO_INLINE BoundingVolume bounding_volume_of(const Surface& surface, const Box& box,
                                                  std::span<const EdgeExtent> edges,
                                                  double margin) {
  double tolerance = 0;
  std::size_t most = linear_search_limit;
  VertexId hub;
  for (const EdgeExtent& edge : edges) {
    tolerance = std::max(tolerance, edge.tolerance);
    for (const std::size_t end : {0U, 1U}) {
      if (!edge.is_straight || edge.degrees[end] <= most) continue;
      most = edge.degrees[end];
      hub = edge.ends[end];
    }
  }
  if (!is_within_hull(surface, box, edges))
    return {swept_box_between(box, box, margin + tolerance)};

  const auto furthest_from = [&](const Vec3& point) {
    Vec3 best = point;
    for (const EdgeExtent& edge : edges) {
      for (const Box& part : edge.hull) {
        if ((part.center() - point).norm() > (best - point).norm()) best = part.center();
      }
    }
    return best;
  };
  const Vec3 start = furthest_from(edges.front().hull[0].center());
  const Vec3 finish = furthest_from(start);
  std::array<Box, 2> ends;
  for (const EdgeExtent& edge : edges) {
    for (const std::size_t end : {0U, 1U}) {
      const Vec3 centre = edge.hull[end].center();
      const bool early = hub ? edge.is_straight && edge.ends[end] == hub
                             : (centre - start).norm() <= (centre - finish).norm();
      ends[early ? 0 : 1].extend(edge.hull[end]);
    }
  }
  if (ends[1].isEmpty()) ends[1] = ends[0];
  margin += 2 * tolerance;
  if (!hub) return {aligned_swept_box(ends[0], ends[1], margin)};
  return {swept_box_between(ends[0], ends[1], margin), {hub, VertexId()}};
}

BREPTOPO_INLINE BoundingVolume bounding_volume_of(const Body& body, FaceId face, const Box& box,
                                                  double margin) {
  std::vector<EdgeExtent> edges;
  edges.reserve(body.fins(face).size());
  for (const FinId fin : body.fins(face)) edges.push_back(extent_of(body, body.edge(fin)));
  return bounding_volume_of(body.surface(face), box, edges, margin + body.tolerance(face));
}

}  // namespace breptopo::detail::spatial
