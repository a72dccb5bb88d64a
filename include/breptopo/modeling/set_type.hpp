#pragma once

#include <breptopo/model/body_type.hpp>
#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {

/// Turns faces round. The material stays where it is, so reversing a face of a solid gives a
/// general body. Faces keep their ids. Fails with `no_such_entity` if a face is not in the body.
Result<EditedBody> reverse_faces(const Body& body, std::span<const FaceId> faces);

/// Fills a finite region. The inside of a closed sheet gives a solid, whose faces are turned
/// outward if need be. A cavity gives a general body. Fails if the region is infinite or not in the
/// body.
Result<EditedBody> make_region_solid(const Body& body, RegionId region);

/// Empties a region. A solid of one piece gives a sheet, and one of several a general body. Fails
/// with `no_such_entity` if the region is not in the body.
Result<EditedBody> make_region_void(const Body& body, RegionId region);

/// Gives a body another type, changing nothing but which regions are solid: none for a sheet, and
/// those behind the faces for a solid. It never turns a face. Any body can be marked general, and
/// stays so until its type is set again. A refusal lists the entities that break a restriction.
Result<EditedBody> set_type(const Body& body, BodyType wanted);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/set_type/set_type.ipp>
#endif
