#pragma once

// A surface with an `analytic_form` counts as all of that form; any other ends with its domain.
// Surfaces that come within the linear tolerance of each other touch. All three functions refuse a
// surface with a defect as `invalid_geometry`, and a point or box that is not finite as
// `invalid_argument`. A branch that cannot be followed gives `unsupported` or `limit_exceeded`.

#include <breptopo/core/result.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/intersection_curve.hpp>

namespace breptopo {

/// Returns all curves and single points in which two surfaces meet within a box. A branch that
/// leaves the box and comes back gives one curve for each piece.
Result<SurfaceIntersection> intersect(const Surface& first, const Surface& second, const Box& box,
                                      const Tolerances& tolerances = {});

/// Returns the branch of the intersection that passes nearest to `point`, as far as it stays in
/// the box. Where there is no closed form the search starts at the point, which should be closer to
/// that branch than to any other. It is `unsupported` if the surfaces coincide or share no curve.
Result<IntersectionCurve> intersect_near(const Surface& first, const Surface& second,
                                         const Vec3& point, const Box& box,
                                         const Tolerances& tolerances = {});

/// Returns the piece of the intersection that runs from `start` past `via` to `end`. Each point
/// stands for the nearest point of the intersection. `via` picks the branch and the way round a
/// loop, and equal ends ask for the whole loop. It is `unsupported` if no branch joins the points.
Result<IntersectionCurve> intersect_between(const Surface& first, const Surface& second,
                                            const Vec3& start, const Vec3& via, const Vec3& end,
                                            const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/intersect/intersect_surfaces.ipp>
#endif
