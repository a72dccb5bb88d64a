#pragma once

#include <breptopo/detail/planar/contour_chaining.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/geometry/contour_simplify.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace breptopo::detail::construction {

/// A contour that answers many point tests.
class Region {
 public:
  explicit Region(const Contour& contour)
      : index_(loops_of(contour)), box_(bounding_box(contour)) {}

  [[nodiscard]] const Box2& box() const { return box_; }
  [[nodiscard]] bool holds(const Vec2& point) const {
    if (!box_.contains(point)) return false;
    int winding = 0;
    for (const std::size_t loop : index_.candidates(point)) winding += index_.winding(loop, point);
    return winding > 0;
  }
  [[nodiscard]] bool holds_any(const std::vector<Vec2>& points) const {
    return std::ranges::any_of(points, [&](const Vec2& point) { return holds(point); });
  }

 private:
  static std::vector<ContourLoop> loops_of(const Contour& contour) {
    std::vector<ContourLoop> loops = contour.holes;
    loops.push_back(contour.outer);
    return loops;
  }

  planar::LoopIndex index_;
  Box2 box_;
};

/// The bounded pieces that walls and shadows cut the plane into. Each is all solid or all void.
/// A piece with one wall on both its sides has leaked through a gap, and is left out.
inline std::vector<Contour> free_cells(const std::vector<ContourSegment>& walls,
                                       const std::vector<Contour>& shadows, double tolerance) {
  std::vector<Contour> barriers;
  barriers.reserve(walls.size());
  for (const ContourSegment& wall : walls) barriers.push_back({{wall, wall.reversed()}});
  const Result<planar::Overlay> overlay = planar::overlay(barriers, shadows, tolerance);
  if (!overlay) return {};
  return planar::kept_faces(*overlay, [](bool, bool shaded) { return !shaded; });
}

}  // namespace breptopo::detail::construction
