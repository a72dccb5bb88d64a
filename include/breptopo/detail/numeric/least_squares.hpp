#pragma once

#include <breptopo/core/vector.hpp>

namespace breptopo::detail {

/// Finds the step in up to three unknowns that best meets some linear conditions. The damping keeps
/// the step out of the directions that no condition fixes.
class DampedLeastSquares {
 public:
  explicit DampedLeastSquares(double damping);

  /// Adds the condition `direction · step = amount`.
  void require(const Vec3& direction, double amount);
  /// Returns the step that best meets the conditions so far.
  [[nodiscard]] Vec3 step() const;

 private:
  Eigen::Matrix3d matrix_;
  Vec3 target_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/numeric/least_squares.ipp>
#endif
