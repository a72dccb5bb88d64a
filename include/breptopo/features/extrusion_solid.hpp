#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/features/extrusion.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo {

/// Returns the solid that an extrusion fills. Unlike a sweep, it carries the tolerance that the
/// extrusion was found to, so that a kernel takes its faces for those of the solid that it was
/// found in. It fails on an invalid contour, length or frame, and on a left-handed frame.
Result<Body> make_solid(const Extrusion& extrusion, const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/extrusion/extrusion_solid.ipp>
#endif
