#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/tolerances.hpp>

#include <cstddef>
#include <limits>

namespace breptopo {

/// When a decomposition stops and returns the best that it has found so far.
struct DecomposeBudget {
  /// Cross-sections computed in the search for extrusions.
  std::size_t sections = 20'000;
  std::size_t boolean_calls = 200;
  /// On the clock. It is the only limit under which the result can differ from run to run.
  double seconds = std::numeric_limits<double>::infinity();
};

struct DecomposeOptions {
  Tolerances tolerances = {};
  DecomposeBudget budget = {};
  /// Whether to look for more than one construction tree.
  bool variants = true;
  /// Whether to build the shape of each node, at one Boolean each. Removals are checked against the
  /// simplicity criterion only if so.
  bool node_shapes = true;
  Progress progress = {};
};

}  // namespace breptopo
