#pragma once

// Whole branches of the intersections that have no closed form.

#include <breptopo/detail/intersection/marching.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::intersection {

/// The number of blurs within which a point is on a branch: its own, the branch's, and a margin.
inline constexpr double same_branch_blurs = 4;

/// Returns the branch through a seed. It is empty if the surfaces only touch in a point there.
Result<Track> branch_through(const SurfacePair& pair, const Seed& seed, const Box& box);

/// Removes the tracks that others cover. Of two that cover each other, the earlier stays.
void drop_repeats(const SurfacePair& pair, std::vector<Track>& tracks);

/// Adds the tracks along borders. They may cover pieces of a crossing that a border cut apart.
Result<void> add_border_tracks(const SurfacePair& pair, std::span<const Seed> seeds, const Box& box,
                               std::vector<Track>& tracks);

/// Returns all branches and single points within a box.
Result<SurfaceIntersection> march_all(const SurfacePair& pair, const Box& box);

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/branches.ipp>
#endif
