#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/check_containers.hpp>
#include <breptopo/detail/topology/check_ids.hpp>
#include <breptopo/detail/topology/check_links.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/impl/check/check_boundary.hpp>
#include <breptopo/model/check_topology.hpp>

#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE std::vector<Fault> check_topology(const Topology& body) {
  // The hot passes are flattened: in a large file, GCC stops inlining even the accessors.
  detail::FaultList out;
  detail::check_ids(body, out);
  if (out.faults.empty()) detail::check_links(body, out);
  if (out.faults.empty()) {
    detail::check_boundary(body, out);
    detail::ContainerChecker(body, out).run();
  }
  return std::move(out.faults);
}

}  // namespace breptopo
