#pragma once

#include <breptopo/core/detail/vector_arithmetic.hpp>

#include <Eigen/Geometry>

#include <type_traits>

namespace breptopo {

using Vec2 = Eigen::Vector2d;      ///< a point or vector in a plane, or a surface's parameters
using Vec3 = Eigen::Vector3d;      ///< a point or vector in space
using Box2 = Eigen::AlignedBox2d;  ///< an axis-aligned rectangle, empty by default
using Box = Eigen::AlignedBox3d;   ///< an axis-aligned box, empty by default

/// The position of an instance: a rotation or reflection, a uniform scale, and a translation. Eigen
/// does not initialise it, so start from `Placement::Identity()`.
using Placement = Eigen::AffineCompact3d;

#ifdef BREPTOPO_COMPILED
namespace detail {

/// Eigen's alignment changes with options such as -mavx, and the layout of our types with it. The
/// compiled library defines this function for its own alignment only, so that a program with
/// another one fails to link, where it would otherwise crash.
bool compile_the_library_with_the_same_alignment(
    std::integral_constant<int, EIGEN_MAX_STATIC_ALIGN_BYTES> bytes);
inline const bool alignments_agree = compile_the_library_with_the_same_alignment({});

}  // namespace detail
#endif

}  // namespace breptopo
