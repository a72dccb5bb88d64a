#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour_segment.hpp>

#include <array>
#include <cstddef>
#include <vector>

namespace breptopo {

/// A wall of a thin-walled profile, reduced to a line or arc.
struct MidLineWall {
  ContourSegment curve;  ///< the line or arc that stands for the wall
  /// The places of its start and end in `MidLine::vertices`. They are equal for a ring.
  std::array<std::size_t, 2> vertices = {};
  double thickness = 0;  ///< the thickness, or its mean if it varies
  double offset = 0;     ///< how far the wall's true middle lies to the left of `curve`
};

/// A profile's walls, as a connected graph.
struct MidLine {
  std::vector<Vec2> vertices;      ///< the points at which walls end or meet
  std::vector<MidLineWall> walls;  ///< the edges of the graph
  double wall_area = 0;            ///< the sum of length times thickness
  /// The profile's true area, which `wall_area` should come close to.
  double contour_area = 0;
};

/// The limits on what counts as a wall, and as a profile made of walls.
struct MidLineOptions {
  /// The largest angle between the two faces of a wall, in radians (20 degrees).
  double max_taper = 0.35;
  /// The least length of a wall, in thicknesses. A shorter stretch is part of a joint.
  double min_wall_length = 0.24;
  /// The least total length of the walls, in mean thicknesses. A shorter profile is refused.
  double min_slenderness = 1.9;
  /// The largest share by which `wall_area` may miss the contour's area. A worse fit is refused.
  double max_area_error = 0.35;
  Tolerances tolerances = {};  ///< the limits for equal points and smooth corners
};

}  // namespace breptopo
