#pragma once

#include <breptopo/geometry/types.hpp>

namespace breptopo {

/// Returns the parameter of the point of a piece of a curve that is nearest to `point`. On a
/// periodic curve the interval may lie in any period.
double parameter_of(const Curve& curve, const Vec3& point, Interval within);

/// Returns the parameter, within the domain, of the point of a curve that is nearest to `point`.
double parameter_of(const Curve& curve, const Vec3& point);

/// Returns the parameters, within the domain, of the point of a surface that is nearest to `point`.
Vec2 parameters_of(const Surface& surface, const Vec3& point);

/// Returns the parameters of the nearest point in the neighbourhood of `hint`, which is much
/// faster. They lie in the period nearest to the hint, and at a pole the parameter with no effect
/// keeps the hint's value. On a closed surface that is not periodic they stay in the domain, so
/// they jump at the seam.
Vec2 parameters_of(const Surface& surface, const Vec3& point, const Vec2& hint);

/// Returns the distance from a point to the nearest point of a whole surface.
double distance_to(const Surface& surface, const Vec3& point);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/project/project.ipp>
#endif
