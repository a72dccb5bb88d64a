#pragma once

// The search for at least one point on each branch of an intersection.

#include <breptopo/detail/intersection/borders.hpp>

#include <optional>
#include <vector>

namespace breptopo::detail::intersection {

/// The points from which to march.
struct Seeds {
  std::vector<Seed> all;
  bool coincident = false;  ///< the surfaces share an area, and the search stopped there
};

/// Returns a point within `reach` of `start` at which the surfaces cross or touch. It may lie
/// beyond a border.
std::optional<Seed> seed_near(const SurfacePair& pair, const Meeting& start, double reach);

/// Returns whether the surfaces agree in place, direction and curvature at a point, so that they
/// seem to be one over the distance `reach`.
bool coincide_at(const SurfacePair& pair, const Meeting& at, double reach);

/// Returns points on all branches within a box. It divides one surface into cells until, in each,
/// the surfaces are apart, cross in one direction only, or have a gap that is about quadratic.
Result<Seeds> find_seeds(const SurfacePair& pair, const Box& box);

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/seeds.ipp>
#endif
