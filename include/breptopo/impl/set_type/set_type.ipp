#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/detail/rebuild/solid_regions.hpp>
#include <breptopo/model/entity_kinds.hpp>
#include <breptopo/model/restrictions.hpp>
#include <breptopo/modeling/set_type.hpp>

#include <span>
#include <string>
#include <vector>

namespace breptopo {
namespace detail {

/// Returns a copy of a body in which one region is solid or void, as given.
inline Result<EditedBody> with_region(const Body& body, RegionId region, bool is_solid) {
  if (!body.regions().contains(region)) {
    return Error{ErrorCode::no_such_entity, "the body has no such region", {region}};
  }
  if (is_solid && region == infinite_region) {
    return Error{ErrorCode::invalid_argument, "the infinite region cannot be solid", {region}};
  }
  IdArray<RegionId, bool> solid;
  for (const RegionId id : body.regions()) {
    solid.push_back(id == region ? is_solid : body.is_solid(id));
  }
  return with_solid_regions(body, solid);
}

}  // namespace detail

BREPTOPO_INLINE Result<EditedBody> reverse_faces(const Body& body, std::span<const FaceId> faces) {
  const Result<IdArray<FaceId, bool>> turned = detail::rebuilding::selection_mask(body, faces);
  if (!turned) return turned.error();
  detail::rebuilding::Piece piece;
  for (const FaceId face : body.faces()) piece.add(body, face, (*turned)[face]);
  for (const ShellId shell : body.shells()) piece.add_loose(body, shell);
  return detail::rebuilding::copy_piece(body, piece);
}

BREPTOPO_INLINE Result<EditedBody> make_region_solid(const Body& body, RegionId region) {
  Result<EditedBody> filled = detail::with_region(body, region, true);
  if (!filled) return filled;
  std::vector<FaceId> inward;
  for (const FaceId face : body.faces()) {
    if (body.region({face, Side::front}) == region && body.region({face, Side::back}) != region) {
      inward.push_back(face);
    }
  }
  if (inward.empty() || body_type(body) != BodyType::sheet) return filled;
  Result<EditedBody> turned = reverse_faces(filled->body, inward);
  if (turned) turned->history = compose(filled->history, turned->history);
  return turned;
}

BREPTOPO_INLINE Result<EditedBody> make_region_void(const Body& body, RegionId region) {
  return detail::with_region(body, region, false);
}

BREPTOPO_INLINE Result<EditedBody> set_type(const Body& body, BodyType wanted) {
  IdArray<RegionId, bool> solid(body.regions().size());
  if (wanted == BodyType::solid) {
    for (const FaceId face : body.faces()) solid[body.region({face, Side::back})] = true;
    solid[infinite_region] = false;
  } else if (wanted != BodyType::sheet) {
    for (const RegionId region : body.regions()) solid[region] = body.is_solid(region);
  }
  EditedBody result = detail::with_solid_regions(body, solid);
  detail::Access::tables(result.body).marked_general = wanted == BodyType::general;
  const std::vector<BrokenRestriction> broken = broken_restrictions(result.body, wanted);
  if (broken.empty()) return result;

  Error error{ErrorCode::wrong_body_type,
              "the body cannot have the type " + std::string(to_string(wanted))};
  for (const BrokenRestriction& breach : broken) {
    error.message += &breach == &broken.front() ? ": " : "; ";
    error.message += describe(breach.restriction);
    error.entities.insert(error.entities.end(), breach.entities.begin(), breach.entities.end());
  }
  return error;
}

}  // namespace breptopo
