#pragma once

#include <breptopo/model/check_topology.hpp>
#include <breptopo/model/detail/check_geometry.hpp>

#include <utility>
#include <vector>

namespace breptopo {

/// Lists every broken invariant of a body's topology and geometry. A gap is a fault when it passes
/// the entity's own tolerance by more than `tolerances.linear`. It does not look for faces that run
/// through each other.
[[nodiscard]] inline std::vector<Fault> check(const Body& body, const Tolerances& tolerances = {}) {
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
