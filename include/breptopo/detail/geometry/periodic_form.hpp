#pragma once

// A spline that closes without being periodic has an end that no edge or face can cross. These give
// the same points, at the same parameters, with that end removed.

#include <breptopo/geometry/types.hpp>

namespace breptopo::detail::geo {

/// The curve itself, unless it is a closed spline that can be made periodic.
Curve periodic_form(const Curve& curve);

Surface periodic_form(const Surface& surface, const SplineSurface& spline);

/// Likewise for a spline surface, for the profile of a sweep or a spin, and for offsets of these.
Surface periodic_form(const Surface& surface);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/periodic_form.ipp>
#endif
