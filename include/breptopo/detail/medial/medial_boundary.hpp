#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>
#include <breptopo/idealize/medial_graph.hpp>

#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace breptopo::detail::planar {

/// The damping of the least-squares steps that move a point to its place between segments.
inline constexpr double medial_damping = 1e-6;

/// Returns the gradient of `segment.offset` at `p`.
Vec2 offset_gradient(const ContourSegment& segment, const Vec2& p);

/// The exact boundary of a valid contour, as the medial axis sees it.
struct MedialBoundary {
  std::vector<ContourSegment> segments;
  /// The neighbours along the loop. Segments shorter than the tolerance are passed over, and have
  /// none.
  std::vector<std::size_t> previous;
  std::vector<std::size_t> next;
  Box2 box;
  Tolerances tolerances;

  MedialBoundary(const Contour& contour, const Tolerances& given);

  /// Returns the change of direction at the start of segment `s`. It is positive at a convex
  /// corner.
  double turn(std::size_t s) const;
  bool smooth_start(std::size_t s) const { return std::abs(turn(s)) <= tolerances.smooth_angle; }

  /// Moves an approximate disc the shortest way, until it touches all of `sides` exactly.
  MedialDisc refined(MedialDisc disc, std::span<const MedialSide> sides) const;

 private:
  /// Returns the normals at the joints where the disc's contact passes from one side to the next.
  /// Both sides give the same equation there, and the missing one is that the centre lies on the
  /// normal.
  std::vector<ContourSegment> joint_normals(const MedialDisc& disc,
                                            std::span<const MedialSide> sides) const;
};

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/medial/medial_boundary.ipp>
#endif
