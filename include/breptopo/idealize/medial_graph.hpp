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
  Vec2 center = Vec2::Zero();
  double radius = 0;
};

/// The part of the boundary that a medial disc touches.
struct MedialSide {
  std::size_t segment = 0;  ///< its place in `all_segments(contour)`
  bool corner = false;      ///< not the segment, but the re-entrant corner at its start

  friend bool operator==(const MedialSide&, const MedialSide&) = default;
  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted comparison
  friend std::strong_ordering operator<=>(const MedialSide&, const MedialSide&) = default;
};

/// A stretch of the medial axis between the same two parts of the boundary.
struct MedialBranch {
  std::array<std::size_t, 2> vertices = {};  ///< start and end; equal for a ring
  std::array<MedialSide, 2> sides = {};      ///< in ascending order
  /// The exact shape, between two lines, two corners, or concentric arcs.
  std::optional<ContourSegment> curve = {};
  /// The branch as a polyline with its radii, from start to end.
  std::vector<MedialDisc> discs = {};
};

/// The centres of a contour's medial discs, as a connected graph.
struct MedialAxis {
  std::vector<MedialDisc> vertices;
  std::vector<MedialBranch> branches;
  MedialDisc largest;  ///< the largest inscribed disc

  double largest_diameter() const { return 2 * largest.radius; }
};

}  // namespace breptopo
