#pragma once

#include <breptopo/model/fault.hpp>
#include <breptopo/model/topology.hpp>

namespace breptopo::detail {

/// Checks that each link has its way back. The ids must be sound.
void check_links(const Topology& body, FaultList& out);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/check_links.ipp>
#endif
