#pragma once

#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/geometry/contour.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace breptopo::detail::construction {

/// A contour that answers many point tests.
class IndexedContour {
 public:
  explicit IndexedContour(const Contour& contour)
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

}  // namespace breptopo::detail::construction
