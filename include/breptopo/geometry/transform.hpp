#pragma once

// A placement maps each point to the point with the same parameters, except that parameters which
// are lengths grow with its scale. So under a mirror a surface's own normal becomes minus the
// mapped normal. Null geometry stays null.

#include <breptopo/geometry/types.hpp>

namespace breptopo {

/// Returns the image of a curve under a placement, which may mirror and scale.
Curve transformed(const Curve& curve, const Placement& placement);

/// Returns the image of a surface under a placement, which may mirror and scale.
Surface transformed(const Surface& surface, const Placement& placement);

/// Returns the interval on the transformed curve that is the image of `interval` on the `original`.
Interval transformed(Interval interval, const Curve& original, const Placement& placement);

/// Returns the trace on the transformed surface that is the image of `trace` on the `original`.
Trace transformed(const Trace& trace, const Surface& original, const Placement& placement);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/transform/geometry_transform.ipp>
#endif
