#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour_segment.hpp>

#include <vector>

namespace breptopo {

/// The points and stretches that two segments share, in order along the first.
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
