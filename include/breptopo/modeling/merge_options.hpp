#pragma once

#include <breptopo/core/executor.hpp>
#include <breptopo/core/progress.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/model/model_history.hpp>

#include <array>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

namespace breptopo {

/// How to merge one body.
struct MergeOptions {
  Tolerances tolerances = {};
  /// These stay as they are, and faces do not join across them.
  std::vector<EdgeId> protected_edges = {};
  /// These stay, as isolated vertices if all their edges go.
  std::vector<VertexId> protected_vertices = {};
  /// If set, `face` joins the group that began with `first` only if this allows it.
  std::function<bool(FaceId first, FaceId face)> may_join = {};
  /// Whether edges that share a curve are joined too.
  bool join_edges = true;
  Progress progress = {};
};

/// How to merge all the bodies of an assembly or a model.
struct ModelMergeOptions {
  Tolerances tolerances = {};
  /// Edges and vertices that stay, in every instance of their body.
  std::vector<BodyEntity> protect = {};
  /// Faces join only if they show the same colour. An assembly alone has no colours.
  bool keep_colours_apart = false;
  bool join_edges = true;
  Progress progress = {};
  /// Merges several definitions at once. `progress` is then called from its threads, one at a time.
  Executor executor = {};
};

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
