#pragma once

#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/geometry/contour.hpp>

#include <cstddef>
#include <limits>
#include <vector>

namespace breptopo::detail::planar {

/// The index that stands for no element.
inline constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

/// Returns a tree of the boxes of the segments.
BoxTree<2> segment_tree(const std::vector<ContourSegment>& segments);

/// Returns the loop with its gaps closed, so that no ray can pass between two segments.
ContourLoop welded(ContourLoop loop);

/// Returns the upward minus downward crossings of the ray from `p` along x. A point level with the
/// ray counts as below it, so that the crossings of a welded loop add up to its winding number.
int ray_crossings(const ContourSegment& s, const Vec2& p);

/// Finds the loops that wind round a point.
class LoopIndex {
 public:
  explicit LoopIndex(std::vector<ContourLoop> loops);

  /// Returns the loops whose boxes hold `p`.
  std::vector<std::size_t> candidates(const Vec2& p) const { return boxes_.meeting(Box2(p)); }
  /// Returns how often a loop winds anticlockwise round `p`.
  int winding(std::size_t loop, const Vec2& p) const;

 private:
  std::vector<ContourLoop> loops_;
  std::vector<BoxTree<2>> segments_;
  BoxTree<2> boxes_;
};

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/planar/contour_index.ipp>
#endif
