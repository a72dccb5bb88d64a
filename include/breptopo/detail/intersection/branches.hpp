#pragma once

// Whole branches of the intersections that have no closed form.

#include <breptopo/detail/intersection/surface_pair.hpp>
#include <breptopo/geometry/intersection_curve.hpp>

#include <optional>

namespace breptopo::detail::intersection {

/// Returns all branches and single points within a box.
Result<SurfaceIntersection> march_all(const SurfacePair& pair, const Box& box);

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
#include <breptopo/detail/intersection/branches.ipp>
#endif
