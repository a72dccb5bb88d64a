#pragma once

#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {

/// Copies faces of any body into sheets, one per set that holds together through edges. Sheets are
/// cut where more than two of the faces meet, and turned to agree with their first face.
Result<EditedBodies> make_sheet_bodies(const Body& body, std::span<const FaceId> faces);

/// Copies faces of any body into the solids that they enclose, turning them to point outward: the
/// faces of a pocket give a solid of its shape. An open rim is capped on its plane, or else on the
/// surface of a face that it borders; a rim inside another is a hole in its cap. It is refused if a
/// rim has no such surface, if a cap would meet a face, or if geometry is missing.
Result<EditedBodies> make_solid_bodies(const Body& body, std::span<const FaceId> faces,
                                       const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/from_faces/from_faces.ipp>
#endif
