#pragma once

#include <breptopo/geometry/contour_segment.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {

/// A closed chain of segments, each starting where the one before it ends.
using ContourLoop = std::vector<ContourSegment>;

/// A connected planar region bounded by lines and arcs, which have the material on their left.
/// Loops may touch at points. Operations expect a contour that passes `validate`.
struct Contour {
  ContourLoop outer;                    ///< anticlockwise
  std::vector<ContourLoop> holes = {};  ///< clockwise

  std::size_t loop_count() const { return 1 + holes.size(); }
  /// The outer loop is number 0, and the holes follow.
  const ContourLoop& loop(std::size_t index) const { return index == 0 ? outer : holes[index - 1]; }
  ContourLoop& loop(std::size_t index) { return index == 0 ? outer : holes[index - 1]; }
};

/// The segments of every loop, in order. A segment's number is its place in this list.
inline std::vector<ContourSegment> all_segments(const Contour& contour) {
  std::vector<ContourSegment> result = contour.outer;
  for (const ContourLoop& hole : contour.holes)
    result.insert(result.end(), hole.begin(), hole.end());
  return result;
}

/// The same loop, run the other way: this turns an outer loop into a hole.
inline ContourLoop reversed(ContourLoop loop) {
  std::ranges::reverse(loop);
  for (ContourSegment& segment : loop) segment = segment.reversed();
  return loop;
}

/// The area that a loop encloses, negative if it runs clockwise.
inline double signed_area(const ContourLoop& loop) {
  double twice = 0;
  for (const ContourSegment& s : loop) {
    twice += detail::planar::cross(s.start - loop[0].start, s.end - loop[0].start);
    if (s.is_arc()) twice += s.radius() * s.radius() * (s.sweep - std::sin(s.sweep));
  }
  return twice / 2;
}

/// The tight bounding box of a loop.
inline Box2 bounding_box(const ContourLoop& loop) {
  Box2 box;
  for (const ContourSegment& segment : loop) box.extend(segment.box());
  return box;
}

/// The tight bounding box of a contour.
inline Box2 bounding_box(const Contour& contour) { return bounding_box(contour.outer); }

/// The polygon with these corners, which may be given in either sense.
inline Contour polygon_contour(const std::vector<Vec2>& corners) {
  ContourLoop loop;
  for (std::size_t i = 0; i < corners.size(); ++i)
    loop.push_back(ContourSegment::line(corners[i], corners[(i + 1) % corners.size()]));
  if (signed_area(loop) < 0) loop = reversed(std::move(loop));
  return {std::move(loop)};
}

/// The axis-parallel rectangle with two opposite corners.
inline Contour rectangle_contour(const Vec2& a, const Vec2& b) {
  return polygon_contour({a, Vec2(b.x(), a.y()), b, Vec2(a.x(), b.y())});
}

/// A disc, bounded by one full circle.
inline Contour circle_contour(const Vec2& center, double radius) {
  return {{ContourSegment::arc(center, center + Vec2(radius, 0), detail::planar::full_turn)}};
}

/// The image under `map`, which may move, turn, mirror and scale uniformly, but not shear.
/// Mirrored loops are reversed, so that the material stays on their left.
inline Contour transformed(Contour contour, const Eigen::Affine2d& map) {
  const bool mirrors = detail::planar::cross(map.linear().col(0), map.linear().col(1)) < 0;
  for (std::size_t i = 0; i < contour.loop_count(); ++i) {
    ContourLoop& loop = contour.loop(i);
    for (ContourSegment& s : loop)
      s = {map * s.start, map * s.end, map * s.center, mirrors ? -s.sweep : s.sweep};
    if (mirrors) loop = reversed(std::move(loop));
  }
  return contour;
}

/// The mirror image in the line through `point` along the non-zero `direction`.
inline Contour mirrored(Contour contour, const Vec2& point, const Vec2& direction) {
  const Vec2 normal = detail::planar::left_of(direction).normalized();
  Eigen::Affine2d map = Eigen::Affine2d::Identity();
  map.linear() -= 2 * normal * normal.transpose();
  map.translation() = 2 * normal.dot(point) * normal;
  return transformed(std::move(contour), map);
}

}  // namespace breptopo
