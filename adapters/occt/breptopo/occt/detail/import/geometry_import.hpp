#pragma once

// Converts Open CASCADE's geometry to native geometry. What has no native type becomes null.

#include <breptopo/geometry/types.hpp>

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>
#include <Geom_Surface.hxx>

namespace breptopo::occt::detail {

/// Returns the native form of a curve in space.
Curve import_curve(const Geom_Curve* curve);

/// Returns the native form of a curve in a plane, which lies in the plane z = 0.
Curve import_curve(const Geom2d_Curve* curve);

/// Returns the native form of a surface. `depth` counts the trimmed and offset surfaces round it.
Surface import_surface(const Geom_Surface* surface, int depth = 0);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/import/geometry_import.ipp>
#endif
