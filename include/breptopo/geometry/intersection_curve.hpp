#pragma once

#include <breptopo/geometry/types.hpp>

#include <vector>

namespace breptopo {

/// One branch of the intersection of two surfaces.
struct IntersectionCurve {
  /// A line or conic, which may be used beyond `interval`, or else a cubic spline whose parameter
  /// is close to its length.
  Curve curve = {};
  Interval interval = {};   ///< the finite piece of `curve` that was asked for
  bool closed = false;      ///< the piece ends where it starts
  bool tangential = false;  ///< the surfaces touch along the piece, and do not cross at an angle
  double deviation = 0;     ///< how far the piece may stray from either surface, judged by samples
};

/// All that two surfaces have in common within a box.
struct SurfaceIntersection {
  std::vector<IntersectionCurve> curves = {};  ///< the branches, which may cross each other
  std::vector<Vec3> points = {};               ///< the places where the surfaces touch in a point
  bool coincident = false;  ///< the surfaces share an area; no curves or points are then given
};

}  // namespace breptopo
