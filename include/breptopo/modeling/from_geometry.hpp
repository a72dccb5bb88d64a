#pragma once

// Bodies from points, curves and surfaces, which are given in the coordinates of `frame`.

#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>

#include <span>

namespace breptopo {

/// A minimum body: one lone vertex.
Result<Body> make_minimum(const Vec3& point, const Frame& frame = {});

/// A wire of one edge, which is a ring if the interval goes all round a closed curve.
Result<Body> make_wire(const Curve& curve, Interval interval, const Frame& frame = {});

/// A wire of straight edges, which is closed if the last point repeats the first.
Result<Body> make_polyline(std::span<const Vec3> points, const Frame& frame = {});

/// The sheet that a window of parameters cuts from a surface, facing the way of its normal. Where
/// the window goes all round there is no seam, and a pole has no edge.
Result<Body> make_sheet(const Surface& surface, Interval u, Interval v, const Frame& frame = {});

/// The solid that a sphere or torus encloses; of an apple, its outer part.
Result<Body> make_solid(const Surface& surface, const Frame& frame = {});

/// The solid that a cylinder or cone encloses over an interval of its v, closed by planes. Face 0
/// lies on the given surface.
Result<Body> make_solid(const Surface& surface, Interval v, const Frame& frame = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/from_geometry/from_geometry.ipp>
#endif
