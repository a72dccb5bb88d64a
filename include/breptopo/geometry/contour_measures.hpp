#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>
#include <breptopo/geometry/point_location.hpp>

namespace breptopo {

/// Returns the exact area, without the holes.
double area(const Contour& contour);

/// Returns the length of all loops.
double perimeter(const Contour& contour);

/// Returns the centre of area of a valid contour.
Vec2 centroid(const Contour& contour);

/// Returns the integrals of xx, xy and yy over a valid contour, about its centroid. So element (1,
/// 1) resists bending about the x axis, and the eigenvectors are the principal axes.
Eigen::Matrix2d second_moments(const Contour& contour);

/// Returns the distance from `point`, inside or outside, to the nearest loop.
double boundary_distance(const Contour& contour, const Vec2& point);

/// Returns where a point lies. Points within the linear tolerance of a loop are on the boundary.
PointLocation classify(const Contour& contour, const Vec2& point,
                       const Tolerances& tolerances = {});

/// Returns a point well inside a valid contour: the best of the middles of a few cuts across it.
Vec2 interior_point(const Contour& contour);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/contour_measures.ipp>
#endif
