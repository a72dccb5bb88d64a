#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/tolerances.hpp>

#include <cstddef>
#include <limits>

namespace breptopo {

/// The limits at which a decomposition stops, and returns the best that it has found so far.
struct DecomposeBudget {
  /// The most cross-sections to compute in the search for extrusions.
  std::size_t sections = 20'000;
  /// The most calls to make to the kernel.
  std::size_t boolean_calls = 200;
  /// The most wall-clock time to take. It is the only limit under which the result can differ from
  /// run to run.
  double seconds = std::numeric_limits<double>::infinity();
};

/// The settings of `decompose`.
struct DecomposeOptions {
  /// The finest tolerances to work to. The linear one must be positive. It is loosened if the
  /// solid's edges are coarser.
  Tolerances tolerances = {};
  DecomposeBudget budget = {};  ///< the limits on the work
  /// Whether to look for more than one construction tree.
  bool variants = true;
  /// Whether to build the shape of each node, at one Boolean each. Removals are checked against the
  /// simplicity criterion only if so.
  bool node_shapes = true;
  Progress progress = {};  ///< the callback that reports each stage, and can cancel
};

}  // namespace breptopo
