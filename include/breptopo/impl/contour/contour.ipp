#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE std::vector<ContourSegment> all_segments(const Contour& contour) {
  std::vector<ContourSegment> result = contour.outer;
  for (const ContourLoop& hole : contour.holes)
    result.insert(result.end(), hole.begin(), hole.end());
  return result;
}

BREPTOPO_INLINE ContourLoop reversed(ContourLoop loop) {
  std::ranges::reverse(loop);
  for (ContourSegment& segment : loop) segment = segment.reversed();
  return loop;
}

BREPTOPO_INLINE double signed_area(const ContourLoop& loop) {
  double twice = 0;
  for (const ContourSegment& s : loop) {
    twice += detail::cross(s.start - loop[0].start, s.end - loop[0].start);
    if (s.is_arc()) twice += s.radius() * s.radius() * (s.sweep - std::sin(s.sweep));
  }
  return twice / 2;
}

BREPTOPO_INLINE Box2 bounding_box(const ContourLoop& loop) {
  Box2 box;
  for (const ContourSegment& segment : loop) box.extend(segment.box());
  return box;
}

BREPTOPO_INLINE Contour polygon_contour(const std::vector<Vec2>& corners) {
  ContourLoop loop;
  for (std::size_t i = 0; i < corners.size(); ++i)
    loop.push_back(ContourSegment::line(corners[i], corners[(i + 1) % corners.size()]));
  if (signed_area(loop) < 0) loop = reversed(std::move(loop));
  return {std::move(loop)};
}

BREPTOPO_INLINE Contour rectangle_contour(const Vec2& a, const Vec2& b) {
  return polygon_contour({a, Vec2(b.x(), a.y()), b, Vec2(a.x(), b.y())});
}

BREPTOPO_INLINE Contour circle_contour(const Vec2& center, double radius) {
  return {{ContourSegment::arc(center, center + Vec2(radius, 0), detail::full_turn)}};
}

BREPTOPO_INLINE Contour transformed(Contour contour, const Eigen::Affine2d& map) {
  const bool mirrors = detail::cross(map.linear().col(0), map.linear().col(1)) < 0;
  for (std::size_t i = 0; i < contour.loop_count(); ++i) {
    ContourLoop& loop = contour.loop(i);
    for (ContourSegment& s : loop)
      s = {map * s.start, map * s.end, map * s.center, mirrors ? -s.sweep : s.sweep};
    if (mirrors) loop = reversed(std::move(loop));
  }
  return contour;
}

BREPTOPO_INLINE Contour mirrored(Contour contour, const Vec2& point, const Vec2& direction) {
  const Vec2 normal = detail::planar::left_of(direction).normalized();
  Eigen::Affine2d map = Eigen::Affine2d::Identity();
  map.linear() -= 2 * normal * normal.transpose();
  map.translation() = 2 * normal.dot(point) * normal;
  return transformed(std::move(contour), map);
}

}  // namespace breptopo
