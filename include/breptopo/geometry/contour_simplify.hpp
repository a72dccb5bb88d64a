#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/contour.hpp>

namespace breptopo {
namespace detail::planar {

/// A growing run of segments that one segment can replace.
class SegmentRun {
 public:
  SegmentRun(const ContourSegment& first, double tolerance)
      : joined_(first), heading_(first.end - first.start), tolerance_(tolerance) {}

  const ContourSegment& joined() const { return joined_; }

  /// Takes `next` in if it continues the run.
  bool absorb(const ContourSegment& next);

 private:
  ContourSegment joined_;
  Vec2 heading_;
  double tolerance_;
  double lowest_ = -half_turn;
  double highest_ = half_turn;
};

ContourLoop simplified_loop(ContourLoop loop, double tolerance);

}  // namespace detail::planar

/// The same region with collinear lines and co-circular arcs joined, and without segments shorter
/// than the tolerance.
Contour simplified(const Contour& contour, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/contour_simplify.ipp>
#endif
