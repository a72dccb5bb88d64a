#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/tolerances.hpp>

namespace breptopo {

/// The proportion from which mechanics takes a body for a shell or a beam.
inline constexpr double reference_threshold = 10;

/// The settings of `idealize` and `morphology`.
struct IdealizeOptions {
  /// The slenderness from which a primitive is idealised. It must be at least 1.
  double threshold = reference_threshold;
  /// The slenderness that is enough for a wall that stands on an idealised one, and is at most 1.5
  /// times as thick. It must be at least 1.
  double joined_threshold = 3;
  /// Whether plates may leave their mid-surfaces for a better joint. If not, parallel ones are
  /// joined by linking strips.
  bool move_surfaces = true;
  /// The tolerances of the extrusions. A graph's own linear tolerance is used if it is coarser.
  Tolerances tolerances = {};
  Progress progress = {};  ///< the callback that reports each stage, and can cancel
};

}  // namespace breptopo
