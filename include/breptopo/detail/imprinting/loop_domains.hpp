#pragma once

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

/// The share at which a curve is sampled once. It is off the middle, where symmetric shapes touch.
inline constexpr double off_centre_share = 0.4371;

/// Returns the boundary pieces of a loop for a TrimmedSurface, running backward if `turned`.
std::vector<BoundaryPiece> pieces_of(const BodyEditor& editor, LoopId loop, bool turned = false);

/// Returns the domain that some loops alone would bound on the surface of a face.
Result<FaceDomain> domain_within(const BodyEditor& editor, FaceId face,
                                 std::span<const LoopId> loops);

/// Returns a point of a loop at which no other loop is likely to touch it.
Vec3 point_of(const BodyEditor& editor, LoopId loop);

/// Returns whether the projection of a point onto the surface lies strictly inside the domain.
inline bool holds(const FaceDomain& domain, const Surface& surface, const Vec3& point) {
  return domain.classify(parameters_of(surface, point), 0) == PointLocation::inside;
}

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/loop_domains.ipp>
#endif
