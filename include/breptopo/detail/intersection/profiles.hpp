#pragma once

// The lines and circles that analytic surfaces show in a plane across or through a common axis.

#include <breptopo/core/vector.hpp>

#include <vector>

namespace breptopo::detail::intersection {

/// A circle about `point`, or if the radius is 0, the line through it along the unit `direction`.
struct Profile {
  Vec2 point;
  Vec2 direction = Vec2::UnitX();
  double radius = 0;
};

/// A point that two profiles share.
struct ProfileHit {
  Vec2 point;
  bool tangential = false;
};

/// The points that profiles share.
struct ProfileHits {
  std::vector<ProfileHit> hits;
  bool coincident = false;
};

/// Adds the points in which two profiles cross or touch. Lines within `angle` of each other are
/// parallel, and are compared at the point of the second.
void add_hits(ProfileHits& found, const Profile& a, const Profile& b, double tolerance,
              double angle);

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/profiles.ipp>
#endif
