#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>

namespace breptopo {

/// Returns the same region with collinear lines and co-circular arcs joined, and without segments
/// shorter than the tolerance.
Contour simplified(const Contour& contour, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/contour_simplify.ipp>
#endif
