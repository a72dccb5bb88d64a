#pragma once

#include <breptopo/detail/geometry/surface_descent.hpp>

#include <vector>

namespace breptopo::detail::intersection {

/// Returns windows that cover the part of a surface in a box, and in none of which a wave can hide
/// between three samples each way.
std::vector<geo::Window> coarse_cells(const Surface& surface, const Box& box);

/// Returns a box that holds a surface: that of the poles of a spline, or else `fallback`.
Box hull_of(const Surface& surface, const Box& fallback);

/// Returns a box that is larger by `margin` on each side.
inline Box widened(const Box& box, double margin) {
  const Vec3 corner(margin, margin, margin);
  return {box.min() - corner, box.max() + corner};
}

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/cells.ipp>
#endif
