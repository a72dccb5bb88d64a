#pragma once

// Loops fix how often each point of a chart is covered only up to a constant: on a sphere, the same
// circle is the rim of a cap and of a hole. The constant is the one that makes the area positive
// and no more than the chart's, and that leaves infinity uncovered.

#include <breptopo/core/result.hpp>
#include <breptopo/detail/trimming/outline.hpp>

namespace breptopo::detail::trimming {

bool has_finite_intervals(const TrimmedSurface& face);

Result<Outline> make_outline(TrimmedSurface face);

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/make_outline.ipp>
#endif
