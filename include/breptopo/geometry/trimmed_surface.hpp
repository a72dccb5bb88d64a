#pragma once

#include <breptopo/core/orientation.hpp>
#include <breptopo/geometry/types.hpp>

#include <vector>

namespace breptopo {

/// The geometry of one fin.
struct BoundaryPiece {
  Curve curve = {};        ///< null for a degenerate edge or an isolated vertex
  Interval interval = {};  ///< the part of the curve that the edge uses
  /// The sense of the piece: forward if the loop runs the way of the curve. Internal and external
  /// pieces bound nothing.
  Orientation orientation = Orientation::forward;
  Trace trace = {};           ///< optional: without one, the curve is projected on the surface
  Vec3 point = Vec3::Zero();  ///< where a piece with no curve stands
  double tolerance = 0;       ///< how far the piece may be from the surface and its neighbours
};

/// The geometry of one face, free of any topology model.
///
/// The face's normal is the surface's own, negated if `reversed`. Seen from where it points, the
/// face lies on the left of every loop. The bounding pieces of a loop are in order, head to tail,
/// and embedded ones follow them. Loops come in any order. Seams and degenerate edges may be there
/// or not, and a closed surface needs no loop at all.
struct TrimmedSurface {
  Surface surface;        ///< the surface that the face lies on
  bool reversed = false;  ///< the face's normal opposes the surface's own
  std::vector<std::vector<BoundaryPiece>> loops = {};  ///< the pieces of each loop
};

}  // namespace breptopo
