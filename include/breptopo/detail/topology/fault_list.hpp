#pragma once

#include <breptopo/model/fault.hpp>

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo::detail {

/// Returns an error that names the first fault, and holds the entities of all. There must be a
/// fault.
Error to_error(std::span<const Fault> faults);

/// Collects faults. Reporting is out of line, to keep the checking loops tight.
struct FaultList {
  std::vector<Fault> faults;

  [[gnu::noinline, gnu::cold]] void add(FaultKind kind, std::string_view message,
                                        std::initializer_list<Entity> entities) {
    faults.push_back({kind, std::string(message), entities});
  }
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/fault_list.ipp>
#endif
