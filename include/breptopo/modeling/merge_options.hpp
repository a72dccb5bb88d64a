#pragma once

#include <breptopo/core/executor.hpp>
#include <breptopo/core/progress.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/model/model_history.hpp>

#include <functional>
#include <vector>

namespace breptopo {

/// The options of `merge` for one body.
struct MergeOptions {
  /// The tolerances within which two surfaces, or two curves, are the same.
  Tolerances tolerances = {};
  /// The edges that stay as they are. Faces do not join across them.
  std::vector<EdgeId> protected_edges = {};
  /// The vertices that stay. They become isolated vertices if all their edges go.
  std::vector<VertexId> protected_vertices = {};
  /// An optional test of whether `face` may join the group that began with `first`.
  std::function<bool(FaceId first, FaceId face)> may_join = {};
  /// Whether edges that share a curve are joined too.
  bool join_edges = true;
  /// The callback that is told how far the work is, and may cancel.
  Progress progress = {};
};

/// The options of `merge` for all the bodies of an assembly or a model.
struct ModelMergeOptions {
  /// The tolerances within which two surfaces, or two curves, are the same.
  Tolerances tolerances = {};
  /// The edges and vertices that stay, in every instance of their body.
  std::vector<BodyEntity> protected_entities = {};
  /// Whether faces must show the same colour to join. An assembly alone has no colours.
  bool keep_colours_apart = false;
  /// Whether edges that share a curve are joined too.
  bool join_edges = true;
  /// The callback that is told how far the work is, and may cancel.
  Progress progress = {};
  /// The executor that merges several definitions at once. `progress` is then called from its
  /// threads, one at a time.
  Executor executor = {};
};

}  // namespace breptopo
