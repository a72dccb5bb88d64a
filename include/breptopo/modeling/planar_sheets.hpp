#pragma once

// Sheets of one face in the xy plane of a frame, which face along its z even if it is mirrored.

#include <breptopo/geometry/contour.hpp>
#include <breptopo/model/builder.hpp>

#include <initializer_list>

namespace breptopo {
namespace detail::sweeping {

/// Refuses a frame that is not orthonormal, and sizes that are not finite and above zero.
Result<void> check_sizes(const Frame& frame, std::initializer_list<double> sizes);

EdgeId add_segment(Builder& builder, const ContourSegment& segment, const Frame& frame,
                   VertexId start, VertexId end);

void add_contour_loop(Builder& builder, const ContourLoop& loop, const Frame& frame);

/// The sheet of a contour that is known to be sound.
Result<Body> sheet_of(const Contour& contour, const Frame& frame);

}  // namespace detail::sweeping

/// The sheet that a contour bounds, holes included. Edge n is segment n of `all_segments`, and a
/// loop of one full circle is a ring edge.
Result<Body> make_sheet(const Contour& contour, const Frame& frame = {},
                        const Tolerances& tolerances = {});

/// A circular sheet round the frame's origin.
Result<Body> make_disc(double radius, const Frame& frame = {});

/// A rectangular sheet centred on the frame's origin.
Result<Body> make_rectangle(double x, double y, const Frame& frame = {});

/// A regular polygon whose corners are `radius` from the frame's origin, the first along its x.
Result<Body> make_polygon(double radius, int sides, const Frame& frame = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/planar_sheets/planar_sheets.ipp>
#endif
