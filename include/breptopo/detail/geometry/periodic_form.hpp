#pragma once

// A spline that closes without being periodic has an end that no edge or face can cross. These give
// the same points, at the same parameters, with that end removed.

#include <breptopo/geometry/types.hpp>

namespace breptopo::detail::geo {

/// Returns the periodic form of a closed spline, or the curve itself if it has none.
Curve periodic_form(const Curve& curve);

/// Returns the periodic form of a closed spline surface, of a sweep or spin of a closed spline, or
/// of an offset of these. Any other surface is returned as it is.
Surface periodic_form(const Surface& surface);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/periodic_form.ipp>
#endif
