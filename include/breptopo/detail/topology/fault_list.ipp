#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/fault_list.hpp>

#include <span>
#include <string>

namespace breptopo::detail {

BREPTOPO_INLINE Error to_error(std::span<const Fault> faults) {
  const bool geometric = faults.front().kind >= FaultKind::invalid_geometry;
  Error error{geometric ? ErrorCode::invalid_geometry : ErrorCode::invalid_topology,
              to_string(faults.front())};
  if (faults.size() > 1) error.message += ", and " + std::to_string(faults.size() - 1) + " more";
  for (const Fault& fault : faults) {
    error.entities.insert(error.entities.end(), fault.entities.begin(), fault.entities.end());
  }
  return error;
}

}  // namespace breptopo::detail
