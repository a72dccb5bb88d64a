#pragma once

#include <breptopo/geometry/contour.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <vector>

namespace breptopo::detail::planar {

inline constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

/// A static, balanced tree of rectangles. Node n has the children 2n and 2n + 1.
class RectangleTree {
 public:
  RectangleTree() = default;
  explicit RectangleTree(const std::vector<Box2>& boxes);

  /// The numbers of the rectangles within `margin` of `box`, ascending.
  std::vector<std::size_t> near(const Box2& box, double margin = 0) const;

 private:
  struct Node {
    std::array<double, 2> low = {};
    std::array<double, 2> high = {};
    std::size_t item = none;  ///< none for an inner node

    void extend(const Node& other) {
      low = {std::min(low[0], other.low[0]), std::min(low[1], other.low[1])};
      high = {std::max(high[0], other.high[0]), std::max(high[1], other.high[1])};
      item = none;
    }
  };
  std::vector<Node> nodes_;
};

RectangleTree segment_tree(const std::vector<ContourSegment>& segments);

/// The loop without gaps, through which a ray could slip.
ContourLoop welded(ContourLoop loop);

/// Upward minus downward crossings of the ray from `p` along x. A point level with the ray counts
/// as below it, so that the crossings of a welded loop add up to its winding number.
int ray_crossings(const ContourSegment& s, const Vec2& p);

/// Finds the loops that wind round a point.
class LoopIndex {
 public:
  explicit LoopIndex(std::vector<ContourLoop> loops);

  std::vector<std::size_t> candidates(const Vec2& p) const { return boxes_.near(Box2(p)); }
  int winding(std::size_t loop, const Vec2& p) const;

 private:
  std::vector<ContourLoop> loops_;
  std::vector<RectangleTree> segments_;
  RectangleTree boxes_;
};

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/planar/contour_index.ipp>
#endif
