#pragma once

#include <breptopo/core/error.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo {

/// The kind of a broken invariant. The topological kinds come before the geometric ones.
enum class FaultKind : std::uint8_t {
  dangling_id,             ///< an id points at nothing
  broken_link,             ///< two tables that must agree do not
  open_loop,               ///< an edge of a loop does not lead to the next
  malformed_loop,          ///< a loop has both fins and a vertex, neither, or misordered fins
  malformed_edge,          ///< an edge lacks a vertex that it needs
  malformed_shell,         ///< a shell is empty, is disconnected, or touches another of its region
  malformed_region,        ///< regions are not enclosed or nested as they must be
  leaking_region,          ///< different shells meet in the gap between two faces
  malformed_container,     ///< the packaging holds the wrong things, or leaves some out
  disconnected_container,  ///< a shell or wire container falls into pieces
  open_solid,              ///< a solid is not closed, or some of its faces point inward
  invalid_geometry,        ///< a point, curve, surface or number is unsafe to evaluate
  vertex_off_curve,        ///< a vertex misses its curve, or a ring does not close
  edge_off_surface,        ///< an edge or vertex misses its face
  inverted_face,           ///< the loops of a face keep no bounded area on their left
  inverted_solid,          ///< a region is inside out
};

/// Returns the name of the enumerator, such as "open_loop".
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
  FaultKind kind = FaultKind::dangling_id;  ///< The kind of invariant, for programs to test.
  std::string message;                      ///< A description in English, without the ids.
  std::vector<Entity> entities;             ///< The entities at fault. There may be none.
};

/// Returns the message with the first entities, such as "the fins of a loop do not meet (loop 2,
/// edge 7, edge 9)".
inline std::string to_string(const Fault& fault) {
  constexpr std::size_t most_listed = 6;  // keeps the text to about one line
  std::string text = fault.message;
  for (std::size_t i = 0; i < fault.entities.size() && i <= most_listed; ++i) {
    text += i == 0 ? " (" : ", ";
    text += i < most_listed ? to_string(fault.entities[i]) : "...";
  }
  return fault.entities.empty() ? text : text + ')';
}

}  // namespace breptopo
