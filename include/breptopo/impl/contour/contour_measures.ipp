#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <vector>

namespace breptopo {
namespace detail::planar {

/// The integrals of 1, p and p p' over a region.
struct AreaIntegrals {
  double area = 0;
  Vec2 first = Vec2::Zero();
  Eigen::Matrix2d second = Eigen::Matrix2d::Zero();

  static Eigen::Matrix2d outer(const Vec2& a, const Vec2& b) { return a * b.transpose(); }

  /// Adds the triangle between the origin and a chord.
  void add_triangle(const Vec2& a, const Vec2& b) {
    const double size = cross(a, b) / 2;
    area += size;
    first += size / 3 * (a + b);
    second += size / 12 * (outer(a, a) + outer(b, b) + outer(a + b, a + b));
  }
  /// Adds the region between a chord and its arc, whose middle lies along `axis` from `center`.
  void add_cap(const Vec2& center, const Vec2& axis, double r, double half_angle) {
    const double sine = std::sin(half_angle);
    const double cosine = std::cos(half_angle);
    const double size = r * r * (half_angle - sine * cosine);
    const double lever = 2 * std::pow(r * sine, 3) / 3;
    const Vec2 moment = lever * axis;
    area += size;
    first += size * center + moment;
    second += r * (r * size + 3 * lever * cosine) / 4 * outer(axis, axis);
    second += r * (r * size - lever * cosine) / 4 * outer(left_of(axis), left_of(axis));
    second += outer(center, size * center + moment) + outer(moment, center);
  }
};

inline AreaIntegrals area_integrals(const Contour& contour, const Vec2& origin) {
  AreaIntegrals sums;
  for (const ContourSegment& s : all_segments(contour)) {
    sums.add_triangle(s.start - origin, s.end - origin);
    if (s.is_arc())
      sums.add_cap(s.center - origin, (s.point(0.5) - s.center).normalized(), s.radius(),
                   s.sweep / 2);
  }
  return sums;
}

}  // namespace detail::planar

BREPTOPO_INLINE double area(const Contour& contour) {
  double sum = signed_area(contour.outer);
  for (const ContourLoop& hole : contour.holes) sum += signed_area(hole);
  return sum;
}

BREPTOPO_INLINE double perimeter(const Contour& contour) {
  double sum = 0;
  for (const ContourSegment& segment : all_segments(contour)) sum += segment.length();
  return sum;
}

BREPTOPO_INLINE Vec2 centroid(const Contour& contour) {
  const Vec2 origin = bounding_box(contour).center();
  const auto sums = detail::planar::area_integrals(contour, origin);
  return origin + sums.first / sums.area;
}

BREPTOPO_INLINE Eigen::Matrix2d second_moments(const Contour& contour) {
  return detail::planar::area_integrals(contour, centroid(contour)).second;
}

BREPTOPO_INLINE double boundary_distance(const Contour& contour, const Vec2& point) {
  double nearest = std::numeric_limits<double>::infinity();
  for (std::size_t i = 0; i < contour.loop_count(); ++i)
    for (const ContourSegment& s : contour.loop(i)) nearest = std::min(nearest, s.distance(point));
  return nearest;
}

BREPTOPO_INLINE PointLocation classify(const Contour& contour, const Vec2& point,
                                       const Tolerances& tolerances) {
  if (boundary_distance(contour, point) <= tolerances.linear) return PointLocation::boundary;
  int winding = 0;
  for (std::size_t i = 0; i < contour.loop_count(); ++i)
    for (const ContourSegment& segment : detail::planar::welded(contour.loop(i)))
      winding += detail::planar::ray_crossings(segment, point);
  return winding > 0 ? PointLocation::inside : PointLocation::outside;
}

BREPTOPO_INLINE Vec2 interior_point(const Contour& contour) {
  namespace planar = detail::planar;
  std::vector<ContourSegment> segments = all_segments(contour);
  std::ranges::stable_sort(segments, std::greater(), &ContourSegment::length);
  const double reach = 2 * bounding_box(contour).diagonal().norm();
  // The rounding of a crossing, as a share of the ray. The result must not depend on the scale.
  constexpr double relative_noise = 1e-10;
  const double noise = relative_noise * reach;
  Vec2 best = Vec2::Zero();
  double best_clearance = -1;
  // Cuts start on the longest segments. More of them cost time and rarely give a better point.
  constexpr std::size_t max_segments = 6;
  // The second cut is off centre, because a symmetric hole may block the first.
  constexpr std::array cut_parameters{0.5, 0.19};
  // A hit within this many times the noise is the start of the ray itself.
  constexpr double own_hit_factor = 10;
  for (std::size_t i = 0; i < std::min<std::size_t>(segments.size(), max_segments); ++i) {
    for (const double t : cut_parameters) {
      const Vec2 foot = segments[i].point(t);
      const auto ray =
          ContourSegment::line(foot, foot + reach * planar::left_of(segments[i].tangent(t)));
      double width = reach;
      for (const ContourSegment& other : segments)
        for (const Vec2& hit : planar::crossings(ray, other, noise))
          if (const double d = planar::distance(hit, foot); d > own_hit_factor * noise)
            width = std::min(width, d);
      const Vec2 middle = ray.point(width / reach / 2);
      const double clearance = boundary_distance(contour, middle);
      if (clearance <= best_clearance || classify(contour, middle, {0}) != PointLocation::inside)
        continue;
      best = middle;
      best_clearance = clearance;
    }
  }
  return best;
}

}  // namespace breptopo
