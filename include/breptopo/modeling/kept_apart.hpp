#pragma once

#include <breptopo/core/entity.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace breptopo {

/// Why faces that lie on one surface were not merged. `describe` puts each in words.
enum class ApartReason : std::uint8_t {
  different_containers,
  open_loop,
  invalid_face,
  off_surface,
  area_changes,
  regions_change,
};

constexpr std::string_view to_string(ApartReason reason) {
  constexpr std::array names{"different_containers", "open_loop",    "invalid_face",
                             "off_surface",          "area_changes", "regions_change"};
  return names[static_cast<std::size_t>(reason)];
}

constexpr std::string_view describe(ApartReason reason) {
  constexpr std::array texts{"they are not held by the same shells",
                             "their common boundary does not close",
                             "one of them lacks a curve, or bounds no area",
                             "no one surface reaches all their edges",
                             "one face would not cover what they cover",
                             "the merged body would not divide space as before"};
  return texts[static_cast<std::size_t>(reason)];
}

/// Faces of the input that stay as they were, although they lie on one surface.
struct KeptApart {
  ApartReason reason = ApartReason::open_loop;
  std::vector<FaceId> faces;
  DefinitionId body = {};  ///< null when a single body was merged
};

}  // namespace breptopo
