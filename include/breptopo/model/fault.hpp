#pragma once

#include <breptopo/core/error.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo {

enum class FaultKind : std::uint8_t {
  dangling_id,
  broken_link,
  open_loop,
  malformed_loop,
  malformed_edge,
  malformed_shell,
  malformed_region,
  leaking_region,
  malformed_container,
  disconnected_container,
  open_solid,
  invalid_geometry,
  vertex_off_curve,
  edge_off_surface,
  inverted_face,
  inverted_solid,
};

constexpr std::string_view to_string(FaultKind kind) {
  constexpr std::array names{"dangling_id",         "broken_link",
                             "open_loop",           "malformed_loop",
                             "malformed_edge",      "malformed_shell",
                             "malformed_region",    "leaking_region",
                             "malformed_container", "disconnected_container",
                             "open_solid",          "invalid_geometry",
                             "vertex_off_curve",    "edge_off_surface",
                             "inverted_face",       "inverted_solid"};
  return names[static_cast<std::size_t>(kind)];
}

/// One broken invariant.
struct Fault {
  FaultKind kind = FaultKind::dangling_id;
  std::string message;
  std::vector<Entity> entities;
};

/// For example "the fins of a loop do not meet (loop 2, edge 7, edge 9)".
inline std::string to_string(const Fault& fault) {
  constexpr std::size_t most_listed = 6;
  std::string text = fault.message;
  for (std::size_t i = 0; i < fault.entities.size() && i <= most_listed; ++i) {
    text += i == 0 ? " (" : ", ";
    text += i < most_listed ? to_string(fault.entities[i]) : "...";
  }
  return fault.entities.empty() ? text : text + ')';
}

namespace detail {

/// An error that names the first fault, and holds the entities of all. There must be one.
Error to_error(std::span<const Fault> faults);

/// Collects faults. Reporting is out of line, to keep the checking loops tight.
struct FaultList {
  std::vector<Fault> faults;

  [[gnu::noinline, gnu::cold]] void add(FaultKind kind, std::string_view message,
                                        std::initializer_list<Entity> entities) {
    faults.push_back({kind, std::string(message), entities});
  }
};

}  // namespace detail

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/check/fault.ipp>
#endif
