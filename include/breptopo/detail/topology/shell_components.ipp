#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/shell_components.hpp>

#include <utility>

namespace breptopo::detail {

BREPTOPO_INLINE DisjointSets::Numbering components_of_shells(const Topology& body) {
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

}  // namespace breptopo::detail
