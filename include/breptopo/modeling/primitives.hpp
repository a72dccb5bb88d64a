#pragma once

// Solids with ring edges and no seams. Those with a height stand on the xy plane of their frame,
// centred on its z; a sphere or torus is centred on its origin. The frame may be mirrored.
// Each function fails if the frame is not orthonormal, or a size is not finite and above zero.

#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo {

/// Returns a box. As on a cylinder or prism, face 0 is its base and face 1 its top.
Result<Body> make_block(double x, double y, double z, const Frame& frame = {});

/// Returns a cylinder of three faces, two ring edges and no vertex.
Result<Body> make_cylinder(double radius, double height, const Frame& frame = {});

/// Returns a prism on `make_polygon(radius, sides)`.
Result<Body> make_prism(double radius, double height, int sides, const Frame& frame = {});

/// Returns a frustum, or a full cone if one radius is 0. The apex is a vertex in a loop of its own.
Result<Body> make_cone(double base_radius, double top_radius, double height,
                       const Frame& frame = {});

/// Returns a sphere of one face and no edge.
Result<Body> make_sphere(double radius, const Frame& frame = {});

/// Returns a torus of one face. A major radius below the minor one gives an apple, and a negative
/// one a lemon; these have a vertex at each tip. Radii of equal size are refused.
Result<Body> make_torus(double major_radius, double minor_radius, const Frame& frame = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/primitives/primitives.ipp>
#endif
