#pragma once

#include <breptopo/geometry/contour_segment.hpp>

#include <array>
#include <compare>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo {

/// A largest disc that fits in a contour: no other one contains it.
struct MedialDisc {
  Vec2 center = Vec2::Zero();  ///< a point of the medial axis
  double radius = 0;           ///< the distance from the centre to the boundary
};

/// The part of the boundary that a medial disc touches.
struct MedialSide {
  std::size_t segment = 0;  ///< its place in `all_segments(contour)`
  /// Whether it is the re-entrant corner at the start of the segment, and not the segment itself.
  bool corner = false;

  /// Returns whether both are the same segment or the same corner.
  friend bool operator==(const MedialSide&, const MedialSide&) = default;
  /// Orders by segment, and puts a segment before its corner.
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted comparison
  friend std::strong_ordering operator<=>(const MedialSide&, const MedialSide&) = default;
};

/// A stretch of the medial axis between the same two parts of the boundary.
struct MedialBranch {
  /// The places of its start and end in `MedialAxis::vertices`. They are equal for a ring.
  std::array<std::size_t, 2> vertices = {};
  /// The two parts of the boundary that its discs touch, in ascending order.
  std::array<MedialSide, 2> sides = {};
  /// The exact shape. Only a branch between two lines, two corners or concentric arcs has one.
  std::optional<ContourSegment> curve = {};
  /// The branch as a polyline with its radii, from start to end.
  std::vector<MedialDisc> discs = {};
};

/// The centres of a contour's medial discs, as a connected graph.
struct MedialAxis {
  std::vector<MedialDisc> vertices;    ///< the discs at which branches end
  std::vector<MedialBranch> branches;  ///< the edges of the graph
  MedialDisc largest;                  ///< the largest inscribed disc

  /// Returns the diameter of the largest inscribed disc.
  double largest_diameter() const { return 2 * largest.radius; }
};

}  // namespace breptopo
