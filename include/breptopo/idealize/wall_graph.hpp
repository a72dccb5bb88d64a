#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour_segment.hpp>

#include <array>
#include <cstddef>
#include <vector>

namespace breptopo {

/// A wall of a thin-walled profile, reduced to a line or arc.
struct MidLineWall {
  ContourSegment curve;
  std::array<std::size_t, 2> vertices = {};  ///< start and end; equal for a ring
  double thickness = 0;                      ///< the mean, if it varies
  double offset = 0;  ///< how far the wall's true middle lies to the left of `curve`
};

/// A profile's walls, as a connected graph.
struct MidLine {
  std::vector<Vec2> vertices;
  std::vector<MidLineWall> walls;
  double wall_area = 0;     ///< the sum of length times thickness
  double contour_area = 0;  ///< what `wall_area` would be in a perfect fit
};

/// What counts as a wall, and as a profile made of walls.
struct MidLineOptions {
  /// The largest angle between the two faces of a wall, in radians (20 degrees).
  double max_taper = 0.35;
  /// A stretch shorter than this many thicknesses is part of a joint, not a wall.
  double min_wall_length = 0.24;
  /// Refuse if the walls' total length is less than this many mean thicknesses.
  double min_slenderness = 1.9;
  /// Refuse if `wall_area` misses the contour's area by more than this share.
  double max_area_error = 0.35;
  Tolerances tolerances = {};
};

}  // namespace breptopo
