#pragma once

// The limits on what a file may hold. The writer checks the same limits as the reader, so all that
// is written can be read.

#include <breptopo/detail/geometry/defects.hpp>
#include <breptopo/detail/topology/check_containers.hpp>
#include <breptopo/detail/topology/check_ids.hpp>
#include <breptopo/detail/topology/check_links.hpp>
#include <breptopo/detail/topology/check_numbers.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/detail/topology/unheld.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/model/check_topology.hpp>
#include <breptopo/model/model.hpp>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

namespace breptopo::json::detail {

using namespace breptopo::detail;

/// The exception that stops reading or writing. The public functions turn it into a Result.
struct Refusal {
  Error error;
  const void* value = nullptr;  ///< the JSON value at fault, if there is one
};

/// Throws a Refusal.
[[noreturn]] inline void refuse(ErrorCode code, std::string message, const void* value = nullptr) {
  throw Refusal{{code, std::move(message)}, value};
}

/// The letter of each Orientation in a loop's "senses".
inline constexpr std::string_view sense_letters = "+-ie";

/// The tolerance of an entity for which the file states none. It is part of the format, and can
/// never change.
inline constexpr double usual_tolerance = 1e-7;

/// Returns whether a length can be the unit of a file.
inline bool is_unit(double millimetres) { return geo::check_size(millimetres) == nullptr; }

/// The deepest nesting of assemblies. Other kernels recurse over an assembly, even to destroy it.
inline constexpr int max_assembly_depth = 500;

/// Refuses an assembly that is nested deeper than `max_assembly_depth`.
inline void require_shallow(const Assembly& assembly) {
  IdArray<DefinitionId, int> depths(assembly.definitions().size());
  for (const DefinitionId id : assembly.definitions()) {
    for (const InstanceId arc : assembly.instances(id))
      depths[id] = std::max(depths[id], depths[assembly.instance(arc).definition] + 1);
    if (depths[id] > max_assembly_depth) {
      refuse(ErrorCode::limit_exceeded,
             "assemblies are nested more than " + std::to_string(max_assembly_depth) + " deep");
    }
  }
}

/// Finds the faults that no operation can work with. Operations tolerate the others that `check`
/// reports.
inline void check_structure(const Topology& body, FaultList& out) {
  check_ids(body, out);
  if (out.faults.empty()) check_links(body, out);
  if (!out.faults.empty()) return;
  const auto require = [&](bool sound, std::string_view what, Entity entity) {
    if (!sound) out.add(FaultKind::broken_link, what, {entity});
  };
  require(!body.is_solid(infinite_region), "the infinite region is solid", infinite_region);
  for (const RegionId region : body.regions()) {
    const auto shells = body.shells(region);
    require(region == infinite_region || (!shells.empty() && !body.sides(shells[0]).empty()),
            "no shell encloses a finite region", region);
  }
  for (const ShellId shell : body.shells()) {
    const bool bare = body.sides(shell).empty() && body.wire_edges(shell).empty();
    require(bare == static_cast<bool>(body.acorn(shell)),
            "a shell needs either faces and edges or an acorn", shell);
  }
  check_container_kinds(body, out);
  for_each_unheld(body,
                  [&](Entity entity) { require(false, "an entity lies beneath no root", entity); });
}

/// Refuses a body whose links or numbers are invalid. Its curves and surfaces must be known to have
/// no defect.
inline void require_usable(const Body& body, const void* value = nullptr) {
  FaultList out;
  check_structure(body, out);
  if (out.faults.empty()) check_numbers(body, out);
  if (!out.faults.empty()) throw Refusal{to_error(out.faults), value};
}

}  // namespace breptopo::json::detail
