#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/model/topology.hpp>

#include <cstddef>

namespace breptopo {
namespace detail {

/// Numbers the connected point sets of a body, and gives each shell its number.
DisjointSets::Numbering components_of_shells(const Topology& body);

}  // namespace detail

/// The number of connected point sets. A body with more than one is disjoint.
std::size_t component_count(const Topology& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/body/components.ipp>
#endif
