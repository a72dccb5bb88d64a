#pragma once

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

/// A loop as the geometry of a face holds it, running backward if `turned`.
std::vector<BoundaryPiece> pieces_of(const BodyEditor& editor, LoopId loop, bool turned = false);

/// What some loops alone would bound on the surface of a face.
Result<FaceDomain> domain_within(const BodyEditor& editor, FaceId face,
                                 std::span<const LoopId> loops);

/// A point of a loop at which no other loop is likely to touch it.
Vec3 point_of(const BodyEditor& editor, LoopId loop);

inline bool holds(const FaceDomain& domain, const Surface& surface, const Vec3& point) {
  return domain.classify(parameters_of(surface, point), 0) == PointLocation::inside;
}

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/sides.ipp>
#endif
