#pragma once

// Builds edges, loops and faces from a contour in the xy plane of a frame.

#include <breptopo/geometry/contour.hpp>
#include <breptopo/model/builder.hpp>

#include <initializer_list>

namespace breptopo::detail::sweeping {

/// Refuses a frame that is not orthonormal, and sizes that are not finite and above zero.
Result<void> check_sizes(const Frame& frame, std::initializer_list<double> sizes);

/// Adds the edge along a segment of a contour. The vertices are null for a full circle.
EdgeId add_segment(Builder& builder, const ContourSegment& segment, const Frame& frame,
                   VertexId start, VertexId end);

/// Adds a loop of a contour, with its edges and vertices, to the builder's last face.
void add_contour_loop(Builder& builder, const ContourLoop& loop, const Frame& frame);

/// Returns the sheet of a contour that is known to be valid.
Result<Body> sheet_of(const Contour& contour, const Frame& frame,
                      const Tolerances& tolerances = {});

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/planar_face.ipp>
#endif
