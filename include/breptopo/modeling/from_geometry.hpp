#pragma once

// Bodies from points, curves and surfaces, which are given in the coordinates of `frame`. Each
// function fails if the frame is not orthonormal or the geometry has a defect. Points closer than
// `tolerances.linear` count as one.

#include <breptopo/core/result.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/model/body.hpp>

#include <span>

namespace breptopo {

/// Returns a minimum body: one lone vertex.
Result<Body> make_minimum(const Vec3& point, const Frame& frame = {});

/// Returns a wire of one edge, which is a ring if the interval goes all round a closed curve. It
/// fails if the edge would have no length, or the interval reaches beyond the curve.
Result<Body> make_wire(const Curve& curve, Interval interval, const Frame& frame = {},
                       const Tolerances& tolerances = {});

/// Returns a wire of straight edges, which is closed if the last point repeats the first. It needs
/// two points, or three to close, and no point may repeat the one before it.
Result<Body> make_polyline(std::span<const Vec3> points, const Frame& frame = {},
                           const Tolerances& tolerances = {});

/// Returns the sheet that a window of parameters cuts from a surface, facing the way of its normal.
/// Where the window goes all round there is no seam, and a pole has no edge. It fails if the window
/// reaches beyond the surface, or the surface meets its axis inside the window.
Result<Body> make_sheet(const Surface& surface, Interval u, Interval v, const Frame& frame = {},
                        const Tolerances& tolerances = {});

/// Returns the solid that a sphere or torus encloses. For an apple torus, that is its outer part.
/// Other surfaces are refused.
Result<Body> make_solid(const Surface& surface, const Frame& frame = {},
                        const Tolerances& tolerances = {});

/// Returns the solid that a cylinder or cone encloses over an interval of its v, closed by planes.
/// Face 0 lies on the given surface. Other surfaces are refused.
Result<Body> make_solid(const Surface& surface, Interval v, const Frame& frame = {},
                        const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/from_geometry/from_geometry.ipp>
#endif
