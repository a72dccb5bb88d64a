#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/model/topology.hpp>

namespace breptopo::detail {

/// Numbers the connected point sets of a body, and gives each shell its number.
DisjointSets::Numbering components_of_shells(const Topology& body);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/shell_components.ipp>
#endif
