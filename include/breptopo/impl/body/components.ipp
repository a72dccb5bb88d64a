#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/shell_components.hpp>
#include <breptopo/model/components.hpp>

#include <cstddef>

namespace breptopo {

BREPTOPO_INLINE std::size_t component_count(const Topology& body) {
  return detail::components_of_shells(body).count;
}

}  // namespace breptopo
