#pragma once

// Follows one branch of an intersection in steps, each of which is a verified cubic.

#include <breptopo/detail/intersection/borders.hpp>
#include <breptopo/detail/intersection/track.hpp>

#include <span>

namespace breptopo::detail::intersection {

/// A point at which a march stops, if it passes within `distance`.
struct Goal {
  Vec3 point;
  double distance = 0;
};

/// Marches from a seed, forwards if `sense` is 1 and backwards if it is -1. It stops at the box, a
/// border, the seed, or in the span that passes a goal. `size` is that of the expected curve. The
/// march goes straight through a point at which two branches cross.
Result<Track> march(const SurfacePair& pair, const Seed& seed, double sense, const Box& box,
                    double size, std::span<const Goal> goals = {});

/// Returns the whole branch through a seed within a box.
Result<Track> march_both_ways(const SurfacePair& pair, const Seed& seed, const Box& box);

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/marching.ipp>
#endif
