#pragma once

#include <breptopo/core/interval.hpp>
#include <breptopo/features/extrusion.hpp>

#include <vector>

namespace breptopo::detail {

/// The heights in `frame` between which a parallel extrusion stands.
Interval heights_in(const Frame& frame, const Extrusion& extrusion);

/// Where, in the plane of a frame, `other` fills the whole of a slab. Nowhere, unless its direction
/// is along or across that of the frame.
std::vector<Contour> spanned_by(const Extrusion& other, const Frame& frame, Interval slab,
                                double tolerance);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/extrusions/extrusion_spans.ipp>
#endif
