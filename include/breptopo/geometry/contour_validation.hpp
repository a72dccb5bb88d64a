#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/contour.hpp>

namespace breptopo {

/// Checks that the loops are finite, closed and rightly oriented, that they neither cross nor run
/// along each other, and that they bound one connected region. They may touch at points.
Result<void> validate(const Contour& contour, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/contour/contour_validation.ipp>
#endif
