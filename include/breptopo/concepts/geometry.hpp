#pragma once

#include <breptopo/concepts/boundary.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/core/vector.hpp>

#include <concepts>

namespace breptopo {

/// The geometry of a face at a point of one of its edges. A vector is zero if the curve or surface
/// that defines it is missing.
struct FinSample {
  Vec3 point = Vec3::Zero();    ///< the point on the edge
  Vec3 tangent = Vec3::Zero();  ///< a unit vector in the direction of the edge
  Vec3 normal = Vec3::Zero();   ///< a unit vector out of the front of the face
  /// The curvature of the face across the edge, positive where it bends toward its normal. It only
  /// tells tangent faces apart, so a kernel may leave it 0.
  double curvature = 0;
};

/// A boundary view that can also compare and sample its geometry.
template <class View>
concept GeometryView = BoundaryView<View> &&
    requires(const View& view, FaceId face, FinId fin, EdgeId edge, const Tolerances& tolerances) {
  // Returns whether the second face lies on the surface of the first, and faces the same way.
  { view.same_surface(face, face, tolerances) } -> std::same_as<bool>;
  // Returns whether the second edge lies on the curve of the first.
  { view.same_curve(edge, edge, tolerances) } -> std::same_as<bool>;
  // Returns the sample at a share of the way from the start of the fin's edge (0) to its end (1).
  { view.sample(fin, 0.5) } -> std::same_as<FinSample>;
};

}  // namespace breptopo
