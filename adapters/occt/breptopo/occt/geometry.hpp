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

/// The coordinates of a point.
Vec3 to_vector(const gp_Pnt& point);

/// The point with the given coordinates.
gp_Pnt to_point(const Vec3& point);

/// The same map as a placement, with its mirror and scale.
Placement to_placement(const gp_Trsf& trsf);

/// The same map for Open CASCADE. The placement must be a similarity with a scale above zero.
gp_Trsf to_trsf(const Placement& placement);

/// Fails if the curve is null, of none of the standard types, or has a `defect_of`.
Result<Curve> to_curve(const Handle(Geom_Curve) & curve);

/// The same for a curve in a plane, which becomes one in the plane z = 0.
Result<Curve> to_curve(const Handle(Geom2d_Curve) & curve);

/// Fails if the surface is null, of none of the standard types, or has a `defect_of`.
Result<Surface> to_surface(const Handle(Geom_Surface) & surface);

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/geometry.ipp>
#endif
