#pragma once

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo {

/// The geometry of one face, apart from its body. Its loops and pieces are in the order of the
/// face's loops and fins.
TrimmedSurface trimmed_surface(const Body& body, FaceId face);

/// What measures and classifies within one face. It fails if the face lacks a surface or a curve.
Result<FaceDomain> face_domain(const Body& body, FaceId face);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/face_domain/face_geometry.ipp>
#endif
