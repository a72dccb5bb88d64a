#pragma once

#include <breptopo/geometry/contour_segment.hpp>

#include <cstddef>
#include <vector>

namespace breptopo {

/// A closed chain of segments, each starting where the one before it ends.
using ContourLoop = std::vector<ContourSegment>;

/// A connected planar region bounded by lines and arcs, which have the material on their left.
/// Loops may touch at points. Operations expect a contour that passes `validate`.
struct Contour {
  ContourLoop outer;                    ///< anticlockwise
  std::vector<ContourLoop> holes = {};  ///< clockwise

  /// Returns the number of loops: the outer loop and the holes.
  std::size_t loop_count() const { return 1 + holes.size(); }
  ///@{
  /// Returns a loop by its index, which must be below `loop_count()`. The outer loop is number 0,
  /// and the holes follow.
  const ContourLoop& loop(std::size_t index) const { return index == 0 ? outer : holes[index - 1]; }
  ContourLoop& loop(std::size_t index) { return index == 0 ? outer : holes[index - 1]; }
  ///@}
};

/// Returns the segments of every loop, in order. A segment's number is its place in this list.
std::vector<ContourSegment> all_segments(const Contour& contour);

/// Returns the same loop, run the other way: this turns an outer loop into a hole.
ContourLoop reversed(ContourLoop loop);

/// Returns the area that a loop encloses, negative if it runs clockwise.
double signed_area(const ContourLoop& loop);

/// Returns the tight bounding box of a loop.
Box2 bounding_box(const ContourLoop& loop);

/// Returns the tight bounding box of a contour.
inline Box2 bounding_box(const Contour& contour) { return bounding_box(contour.outer); }

/// Returns the polygon with these corners, which may be given in either sense.
Contour polygon_contour(const std::vector<Vec2>& corners);

/// Returns the axis-parallel rectangle with two opposite corners.
Contour rectangle_contour(const Vec2& a, const Vec2& b);

/// Returns a disc, bounded by one full circle.
Contour circle_contour(const Vec2& center, double radius);

/// Returns the image under `map`, which may move, turn, mirror and scale uniformly, but not shear.
/// Mirrored loops are reversed, so that the material stays on their left.
Contour transformed(Contour contour, const Eigen::Affine2d& map);

/// Returns the mirror image in the line through `point` along the non-zero `direction`.
Contour mirrored(Contour contour, const Vec2& point, const Vec2& direction);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/contour.ipp>
#endif
