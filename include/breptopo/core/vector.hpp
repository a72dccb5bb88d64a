#pragma once

#include <breptopo/core/detail/vector_arithmetic.hpp>

#include <Eigen/Geometry>

namespace breptopo {

using Vec2 = Eigen::Vector2d;
using Vec3 = Eigen::Vector3d;
using Box2 = Eigen::AlignedBox2d;
using Box = Eigen::AlignedBox3d;

/// Where an instance stands: a rotation or reflection, a uniform scale, and a translation.
/// Eigen does not initialise it, so start from `Placement::Identity()`.
using Placement = Eigen::AffineCompact3d;

}  // namespace breptopo
