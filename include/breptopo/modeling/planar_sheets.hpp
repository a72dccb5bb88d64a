#pragma once

// Sheets of one face in the xy plane of a frame, which face along its z even if it is mirrored.
// Each function fails if the frame is not orthonormal, or a size is not finite and above zero.

#include <breptopo/core/result.hpp>
#include <breptopo/geometry/contour.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo {

/// Returns the sheet that a contour bounds, holes included. Edge n is segment n of `all_segments`,
/// and a loop of one full circle is a ring edge. It fails if `validate` refuses the contour.
Result<Body> make_sheet(const Contour& contour, const Frame& frame = {},
                        const Tolerances& tolerances = {});

/// Returns a circular sheet round the frame's origin.
Result<Body> make_disc(double radius, const Frame& frame = {});

/// Returns a rectangular sheet of the sizes `x` and `y`, centred on the frame's origin.
Result<Body> make_rectangle(double x, double y, const Frame& frame = {});

/// Returns a regular polygon of at least three sides. Its corners are `radius` from the frame's
/// origin, and the first lies along its x.
Result<Body> make_polygon(double radius, int sides, const Frame& frame = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/planar_sheets/planar_sheets.ipp>
#endif
