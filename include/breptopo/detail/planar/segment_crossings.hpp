#pragma once

// Where segments meet. The carrier of a segment is its whole line or circle.

#include <breptopo/geometry/contour_segment.hpp>

#include <vector>

namespace breptopo::detail::planar {

/// Returns whether both segments are arcs about one centre.
bool concentric(const ContourSegment& a, const ContourSegment& b, double tolerance);

/// Returns whether both lie on one line or one circle.
bool same_carrier(const ContourSegment& a, const ContourSegment& b, double tolerance);

/// Returns the points at which the carriers cross or touch. Equal carriers have none.
std::vector<Vec2> carrier_crossings(const ContourSegment& a, const ContourSegment& b,
                                    double tolerance);

/// Returns the carrier crossings that lie on both segments.
std::vector<Vec2> crossings(const ContourSegment& a, const ContourSegment& b, double tolerance);

}  // namespace breptopo::detail::planar

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/planar/segment_crossings.ipp>
#endif
