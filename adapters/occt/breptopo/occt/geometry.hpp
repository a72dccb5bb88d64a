#pragma once

// Exact conversion of geometry from Open CASCADE. Parameters are kept, so intervals and curves in
// a surface's parameters carry over. Trims are dropped, and Béziers become splines.

#include <breptopo/core/result.hpp>
#include <breptopo/geometry/types.hpp>

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>
#include <Geom_Surface.hxx>
#include <gp_Pnt.hxx>
#include <gp_Trsf.hxx>

namespace breptopo::occt {

/// Returns the coordinates of a point.
Vec3 to_vector(const gp_Pnt& point);

/// Returns the point with the given coordinates.
gp_Pnt to_point(const Vec3& point);

/// Returns a transformation as a placement, with its mirror and scale.
Placement to_placement(const gp_Trsf& trsf);

/// Returns a placement as a transformation. The placement must be a similarity with a scale above
/// zero.
gp_Trsf to_trsf(const Placement& placement);

/// Converts a curve in space. Fails if the curve is null, of none of the standard types, or has a
/// `defect_of`.
Result<Curve> to_curve(const Handle(Geom_Curve) & curve);

/// Converts a 2D curve to a curve in the plane z = 0. Fails as for a curve in space.
Result<Curve> to_curve(const Handle(Geom2d_Curve) & curve);

/// Converts a surface. Fails if the surface is null, of none of the standard types, or has a
/// `defect_of`.
Result<Surface> to_surface(const Handle(Geom_Surface) & surface);

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/geometry.ipp>
#endif
