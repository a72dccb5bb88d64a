#pragma once

#include <breptopo/model/topology.hpp>

#include <cstddef>

namespace breptopo {

/// Returns the number of connected point sets. A body with more than one is disjoint.
std::size_t component_count(const Topology& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body/components.ipp>
#endif
