#pragma once

#include <breptopo/model/detail/check_boundary.hpp>
#include <breptopo/model/detail/check_containers.hpp>
#include <breptopo/model/detail/check_ids.hpp>
#include <breptopo/model/detail/check_links.hpp>
#include <breptopo/model/fault.hpp>

#include <vector>

namespace breptopo {

/// Lists every broken topological invariant, in linear time. It is safe on any tables: when ids or
/// links are broken it reports those, and does not follow them.
[[nodiscard]] inline std::vector<Fault> check_topology(const Topology& body) {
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
