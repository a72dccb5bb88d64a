#pragma once

// Lines and conics as plane sections, and their pieces.

#include <breptopo/geometry/intersection_curve.hpp>

#include <optional>
#include <vector>

namespace breptopo::detail::intersection {

/// The part of space in which a closed form must hold, and how well.
struct Scope {
  Vec3 centre;
  double reach = 0;      ///< the radius round the centre
  double tolerance = 0;  ///< the distance within which surfaces touch or coincide
  double angle = 0;      ///< the angle within which two directions are one over the reach
};

/// Returns the whole curves, without intervals, in which a plane cuts a cylinder that it is not
/// parallel to, or a cone. It returns nothing for other surfaces, or if a conic is too large to
/// evaluate within the tolerance.
std::optional<SurfaceIntersection> plane_section(const Frame& plane, const Surface& surface,
                                                 const Scope& scope);

/// Returns the pieces of a line or conic that lie in a box.
std::vector<Interval> pieces_in(const Curve& conic, const Box& box);

/// Returns the piece of a line or conic from `start` past `via` to `end`, turned round if need be.
/// Ends within `tolerance` of each other give a whole loop. It returns nothing if `via` is not
/// between the ends.
std::optional<IntersectionCurve> piece_between(const Curve& conic, const Vec3& start,
                                               const Vec3& via, const Vec3& end, double tolerance);

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/conics.ipp>
#endif
