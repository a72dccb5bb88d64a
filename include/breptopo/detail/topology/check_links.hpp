#pragma once

#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/model/topology.hpp>

namespace breptopo::detail {

/// Checks that each link has a matching link back. The ids must be valid.
void check_links(const Topology& body, FaultList& out);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/check_links.ipp>
#endif
