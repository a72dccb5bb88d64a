#pragma once

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo {

/// Returns the geometry of one face, apart from its body. Its loops and pieces are in the order of
/// the face's loops and fins.
TrimmedSurface trimmed_surface(const Body& body, FaceId face);

/// Returns the object that measures one face and classifies points in it. Fails if the face lacks a
/// surface or a curve, or if its loops bound no area.
Result<FaceDomain> face_domain(const Body& body, FaceId face);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/face_domain/face_geometry.ipp>
#endif
