#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/topology.hpp>

namespace breptopo {

BREPTOPO_INLINE Topology::Topology() {
  tables_.regions.push_back({});
  tables_.region_shells.add_list();
}

}  // namespace breptopo
