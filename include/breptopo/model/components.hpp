#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/model/topology.hpp>

#include <cstddef>
#include <utility>

namespace breptopo {

namespace detail {

/// Numbers the connected point sets of a body, and gives each shell its number.
inline DisjointSets::Numbering components_of_shells(const Topology& body) {
  DisjointSets sets(body.shells().size());
  for (const FaceId face : body.faces()) {
    sets.join(body.shell({face, Side::back}).index(), body.shell({face, Side::front}).index());
  }
  for (const ShellId shell : body.shells()) {
    const RegionId region = body.region(shell);
    if (body.is_solid(region)) sets.join(shell.index(), body.shells(region).front().index());
  }
  return std::move(sets).number();
}

}  // namespace detail

/// The number of connected point sets. A body with more than one is disjoint.
inline std::size_t component_count(const Topology& body) {
  return detail::components_of_shells(body).count;
}

}  // namespace breptopo
