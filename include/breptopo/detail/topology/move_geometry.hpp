#pragma once

#include <breptopo/geometry/placement.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo::detail {

/// Moves the geometry of a body in place, keeping what it shares shared.
void move_geometry(Body& body, const Placement& placement);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/move_geometry.ipp>
#endif
