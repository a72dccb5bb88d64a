#pragma once

#include <breptopo/core/entity.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// The reason why faces that lie on one surface were not merged.
enum class ApartReason : std::uint8_t {
  different_containers,  ///< they are not held by the same containers
  open_loop,             ///< their common boundary does not close
  invalid_face,          ///< one of them lacks a curve, or bounds no area
  off_surface,           ///< no one surface reaches all their edges
  area_changes,          ///< one face would not cover what they cover
  regions_change,        ///< the merged body would not divide space as before
};

/// Returns the name of the enumerator, such as "open_loop".
constexpr std::string_view to_string(ApartReason reason) {
  constexpr std::array names{"different_containers", "open_loop",    "invalid_face",
                             "off_surface",          "area_changes", "regions_change"};
  return names[static_cast<std::size_t>(reason)];
}

/// Returns the reason in words, as a clause about the faces.
constexpr std::string_view describe(ApartReason reason) {
  constexpr std::array texts{"they are not held by the same shells",
                             "their common boundary does not close",
                             "one of them lacks a curve, or bounds no area",
                             "no one surface reaches all their edges",
                             "one face would not cover what they cover",
                             "the merged body would not divide space as before"};
  return texts[static_cast<std::size_t>(reason)];
}

/// A group of faces that stay as they were, although they lie on one surface.
struct KeptApart {
  ApartReason reason = ApartReason::open_loop;  ///< why they were not merged
  std::vector<FaceId> faces;                    ///< their ids in the input
  DefinitionId body = {};                       ///< null for the merge of a single body
};

}  // namespace breptopo
