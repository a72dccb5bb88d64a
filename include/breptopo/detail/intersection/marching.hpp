#pragma once

// Follows one branch of an intersection in steps, each of which is a verified cubic.

#include <breptopo/detail/geometry/spline_fit.hpp>
#include <breptopo/detail/intersection/borders.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::intersection {

/// A marched branch, or the part of one on one side of its seed.
struct Track {
  std::vector<geo::CubicSpan> spans;
  bool tangential = false;
  bool closed = false;
  int faded_ends = 0;  ///< the number of ends at a tangency, or where the surfaces part
  int goal = -1;       ///< the position among the goals of the one that ended the march
  double deviation = 0;

  [[nodiscard]] double length() const;
  /// Returns whether the track comes within `distance` of a point.
  [[nodiscard]] bool passes(const Vec3& point, double distance) const;
  [[nodiscard]] double distance_to(const Vec3& point) const;
  void reverse();
  /// Continues the track with one that starts at its end.
  void append(const Track& other);
  /// Returns the spline of a track that is not empty.
  [[nodiscard]] SplineCurve spline() const;
};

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
