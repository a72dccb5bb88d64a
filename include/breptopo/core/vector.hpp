#pragma once

#include <Eigen/Geometry>

namespace breptopo {

using Vec2 = Eigen::Vector2d;
using Vec3 = Eigen::Vector3d;
using Box = Eigen::AlignedBox3d;

}  // namespace breptopo
