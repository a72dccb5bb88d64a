#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/tolerances.hpp>

namespace breptopo {

/// The proportion from which mechanics takes a body for a shell or a beam.
inline constexpr double reference_threshold = 10;

struct IdealizeOptions {
  /// A primitive is idealised if its slenderness reaches this.
  double threshold = reference_threshold;
  /// This is enough for a wall that stands on an idealised one, and is at most half as thick again.
  double joined_threshold = 3;
  /// Whether plates may leave their mid-surfaces for a better joint. If not, parallel ones are
  /// joined by linking strips.
  bool move_surfaces = true;
  Tolerances tolerances = {};
  Progress progress = {};
};

}  // namespace breptopo
