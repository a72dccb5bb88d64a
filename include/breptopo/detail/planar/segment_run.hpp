#pragma once

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/contour.hpp>

namespace breptopo::detail::planar {

/// A growing run of segments that one segment can replace.
class SegmentRun {
 public:
  SegmentRun(const ContourSegment& first, double tolerance)
      : joined_(first), heading_(first.end - first.start), tolerance_(tolerance) {}

  const ContourSegment& joined() const { return joined_; }

  /// Adds `next` to the run if it continues it, and returns whether it does.
  bool absorb(const ContourSegment& next);

 private:
  ContourSegment joined_;
  Vec2 heading_;
  double tolerance_;
  double lowest_ = -half_turn;  ///< the least angle from `heading_` that keeps all corners close
  double highest_ = half_turn;  ///< the greatest such angle
};

/// Returns a loop with each run joined into one segment, and without segments that are too short.
ContourLoop simplified_loop(ContourLoop loop, double tolerance);

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/planar/segment_run.ipp>
#endif
