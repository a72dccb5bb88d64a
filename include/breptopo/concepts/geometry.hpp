#pragma once

#include <breptopo/concepts/boundary.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/core/vector.hpp>

#include <concepts>

namespace breptopo {

/// A face where it meets one of its edges. Vectors that cannot be had, for want of a curve or a
/// surface, are zero.
struct FinSample {
  Vec3 point = Vec3::Zero();
  Vec3 tangent = Vec3::Zero();  ///< unit, the way of the edge
  Vec3 normal = Vec3::Zero();   ///< unit, out of the front of the face
  /// Of the face, across the edge; positive where it bends toward its normal. It only tells tangent
  /// faces apart, so a kernel may leave it 0.
  double curvature = 0;
};

/// A boundary view that can also compare and sample its geometry.
template <class View>
concept GeometryView = BoundaryView<View> &&
    requires(const View& view, FaceId face, FinId fin, EdgeId edge, const Tolerances& tolerances) {
  // Whether the second face lies on the surface of the first, with its front on the same side.
  { view.same_surface(face, face, tolerances) } -> std::same_as<bool>;
  // Whether the second edge lies on the curve of the first.
  { view.same_curve(edge, edge, tolerances) } -> std::same_as<bool>;
  // At a share of the way from the start of the fin's edge (0) to its end (1).
  { view.sample(fin, 0.5) } -> std::same_as<FinSample>;
};

}  // namespace breptopo
