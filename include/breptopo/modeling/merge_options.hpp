#pragma once

#include <breptopo/core/executor.hpp>
#include <breptopo/core/progress.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/model/model_history.hpp>

#include <functional>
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
  std::vector<BodyEntity> protected_entities = {};
  /// Faces join only if they show the same colour. An assembly alone has no colours.
  bool keep_colours_apart = false;
  bool join_edges = true;
  Progress progress = {};
  /// Merges several definitions at once. `progress` is then called from its threads, one at a time.
  Executor executor = {};
};

}  // namespace breptopo
