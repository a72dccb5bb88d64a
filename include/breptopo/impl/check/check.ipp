#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/check_geometry.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/model/check_topology.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE std::vector<Fault> check(const Body& body, const Tolerances& tolerances) {
  detail::FaultList out{check_topology(body)};
  const std::size_t topological = out.faults.size();
  if (topological > 0 && out.faults.front().kind <= FaultKind::broken_link) return out.faults;
  if (!detail::columns_fit_tables(body))
    return {{FaultKind::broken_link, "the geometry and the tables differ in length", {}}};
  detail::check_defects(body, out);
  if (out.faults.size() == topological) detail::check_fit(body, tolerances, out);
  return std::move(out.faults);
}

}  // namespace breptopo
