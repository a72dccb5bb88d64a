#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/least_squares.hpp>

namespace breptopo::detail {

BREPTOPO_INLINE DampedLeastSquares::DampedLeastSquares(double damping)
    : matrix_(damping * Eigen::Matrix3d::Identity()), target_(Vec3::Zero()) {}

BREPTOPO_INLINE void DampedLeastSquares::require(const Vec3& direction, double amount) {
  matrix_ += direction * direction.transpose();
  target_ += amount * direction;
}

BREPTOPO_INLINE Vec3 DampedLeastSquares::step() const { return matrix_.inverse() * target_; }

}  // namespace breptopo::detail
