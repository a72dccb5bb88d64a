#pragma once

#include <breptopo/model/body_type.hpp>
#include <breptopo/model/edited.hpp>

#include <span>

namespace breptopo {
namespace detail {

/// The body with exactly these regions solid. Only containers change their ids.
EditedBody with_solid_regions(const Body& body, const IdArray<RegionId, bool>& solid);

}  // namespace detail

/// Turns faces round. The material stays where it is, so reversing a face of a solid gives a
/// general body. Faces keep their ids.
Result<EditedBody> reverse_faces(const Body& body, std::span<const FaceId> faces);

/// Fills a finite region. The inside of a closed sheet gives a solid, whose faces are turned
/// outward if need be. A cavity gives a general body.
Result<EditedBody> make_region_solid(const Body& body, RegionId region);

/// Empties a region. A solid of one piece gives a sheet, and one of several a general body.
Result<EditedBody> make_region_void(const Body& body, RegionId region);

/// Gives a body another type, changing nothing but which regions are solid: none for a sheet, and
/// those behind the faces for a solid. It never turns a face. Any body can be marked general, and
/// stays so until its type is set again. A refusal lists the entities that break a restriction.
Result<EditedBody> set_type(const Body& body, BodyType wanted);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/set_type/set_type.ipp>
#endif
