#pragma once

#include <breptopo/model/fault.hpp>
#include <breptopo/model/topology.hpp>

#include <vector>

namespace breptopo {

/// Lists every broken topological invariant, in linear time. It is safe on any tables: when ids or
/// links are broken it reports those, and does not follow them.
[[nodiscard]] std::vector<Fault> check_topology(const Topology& body);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/check/check_topology.ipp>
#endif
