#pragma once

// Loops fix how often each point of a chart is covered only up to a constant: on a sphere, the same
// circle bounds a cap and a hole. The constant is the one that makes the area positive
// and no more than the chart's, and that leaves infinity uncovered.

#include <breptopo/core/result.hpp>
#include <breptopo/detail/trimming/outline.hpp>

namespace breptopo::detail::trimming {

/// Returns whether the interval of every curve and trace is finite and does not run backwards.
bool has_finite_intervals(const TrimmedSurface& face);

/// Returns the outline of a face. Fails if the face has no surface, is unbounded, or has a broken
/// boundary.
Result<Outline> make_outline(TrimmedSurface face);

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/make_outline.ipp>
#endif
