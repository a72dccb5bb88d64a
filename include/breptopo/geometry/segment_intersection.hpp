#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour_segment.hpp>

#include <vector>

namespace breptopo {
namespace detail::planar {

bool concentric(const ContourSegment& a, const ContourSegment& b, double tolerance);

/// Whether both lie on one line or one circle.
bool same_carrier(const ContourSegment& a, const ContourSegment& b, double tolerance);

/// Where the whole lines or circles cross or touch; nowhere if they are the same.
std::vector<Vec2> carrier_crossings(const ContourSegment& a, const ContourSegment& b,
                                    double tolerance);

/// The carrier crossings that lie on both segments.
std::vector<Vec2> crossings(const ContourSegment& a, const ContourSegment& b, double tolerance);

}  // namespace detail::planar

/// What two segments have in common, in order along the first.
struct SegmentIntersection {
  std::vector<Vec2> points;              ///< crossings and contacts outside the overlaps
  std::vector<ContourSegment> overlaps;  ///< shared stretches, as parts of the first segment
};

/// Intersects two segments of non-zero length. Tangency within the tolerance gives one point.
SegmentIntersection intersect(const ContourSegment& a, const ContourSegment& b,
                              const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/segment_intersection.ipp>
#endif
