#pragma once

// The intersections that need no marching.

#include <breptopo/detail/intersection/conics.hpp>
#include <breptopo/detail/intersection/surface_pair.hpp>

#include <optional>

namespace breptopo::detail::intersection {

/// Returns the scope of a box.
Scope scope_of(const Box& box, const Tolerances& tolerances);

/// Returns the whole lines and conics, without intervals, in which two surfaces meet. It returns
/// nothing if the pair has no closed form.
std::optional<SurfaceIntersection> closed_form(const SurfacePair& pair, const Scope& scope);

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/closed_forms.ipp>
#endif
