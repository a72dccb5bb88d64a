#pragma once

#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/model/topology.hpp>

namespace breptopo::detail {

/// Checks the ids that a builder is given. Nothing else may be read before this passes.
void check_given_ids(const Topology& body, FaultList& out);

/// Checks that every id can be followed, whatever the tables hold.
void check_ids(const Topology& body, FaultList& out);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/check_ids.ipp>
#endif
