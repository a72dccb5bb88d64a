#pragma once

// Converts native geometry to Open CASCADE's, with the same parameters. These functions may throw
// Standard_Failure.

#include <breptopo/geometry/types.hpp>

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>
#include <Geom_Surface.hxx>

namespace breptopo::occt::detail {

/// Returns a curve in space. The handle is null for a null curve, and for one that is a
/// CurveOnSurface or is built on one.
Handle(Geom_Curve) to_geom(const Curve& curve);

/// Returns the 2D form of a curve in the plane z = 0. It is null in the same cases as `to_geom`.
Handle(Geom2d_Curve) to_geom2d(const Curve& curve);

/// Returns a surface. The handle is null for a null surface, and for one whose profile `to_geom`
/// cannot convert. A lemon torus becomes a surface of revolution.
Handle(Geom_Surface) to_geom(const Surface& surface);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/export/geometry_export.ipp>
#endif
