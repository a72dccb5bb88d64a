#pragma once

#include <breptopo/geometry/types.hpp>

#include <vector>

namespace breptopo {

/// The parameters of a curve, or of one direction of a surface. The ends may be infinite.
struct Domain {
  Interval interval;      ///< the range of the parameter; one period if `periodic`
  bool periodic = false;  ///< evaluation repeats beyond the ends; implies `closed`
  bool closed = false;    ///< both ends are the same points in space
};

/// The parameters of a surface in both directions.
struct SurfaceDomain {
  Domain u;  ///< the first parameter
  Domain v;  ///< the second parameter
};

/// Returns the parameters of a whole curve.
Domain domain_of(const Curve& curve);

/// Returns the parameters of a whole surface. A cone has both nappes and an apple its inner sheet;
/// a lemon ends at its tips.
SurfaceDomain domain_of(const Surface& surface);

/// Returns rising parameters that include both ends of a finite interval and every knot in it, and
/// between which the tangent turns by at most about `max_turn` radians. A line has two.
std::vector<double> sample_parameters(const Curve& curve, Interval interval, double max_turn = 0.3);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/evaluate/domain.ipp>
#endif
