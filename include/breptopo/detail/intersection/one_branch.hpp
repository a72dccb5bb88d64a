#pragma once

// The one marched branch that given points pick. The work is local to it.

#include <breptopo/detail/intersection/surface_pair.hpp>
#include <breptopo/geometry/intersection_curve.hpp>

namespace breptopo::detail::intersection {

/// Returns the branch that Newton's method reaches from a point, or a null curve if it reaches
/// none within the box.
Result<IntersectionCurve> march_near(const SurfacePair& pair, const Vec3& point, const Box& box);

/// Returns the branch from `start` past `via` to `end`.
Result<IntersectionCurve> march_between(const SurfacePair& pair, const Vec3& start, const Vec3& via,
                                        const Vec3& end);

inline Error coincident_error() {
  return {ErrorCode::unsupported, "the surfaces coincide, so they meet in no single curve"};
}

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/one_branch.ipp>
#endif
