#pragma once

#include <breptopo/core/interval.hpp>
#include <breptopo/features/extrusion.hpp>

#include <vector>

namespace breptopo::detail {

/// Returns a box round an extrusion, in the coordinates of a frame. `flat` is its contour's box.
Box extrusion_box_in(const Frame& frame, const Extrusion& extrusion, const Box2& flat);

/// Returns the heights in `frame` between which a parallel extrusion lies.
Interval heights_in(const Frame& frame, const Extrusion& extrusion);

/// Returns the regions of a frame's xy plane over which `other` fills the whole height of a slab.
/// There are none unless its direction is parallel or perpendicular to the frame's z.
std::vector<Contour> spanned_by(const Extrusion& other, const Frame& frame, Interval slab,
                                double tolerance);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/extrusions/extrusion_spans.ipp>
#endif
