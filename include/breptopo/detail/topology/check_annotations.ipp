#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/check_annotations.hpp>
#include <breptopo/detail/topology/entity_counts.hpp>

namespace breptopo::detail {

BREPTOPO_INLINE Result<void> check_annotations(const Topology& body,
                                               const Annotations& annotations) {
  for (const auto& [entity, attributes] : annotations.geometry_attributes) {
    const bool has_geometry = entity.as<FaceId>() || entity.as<EdgeId>() || entity.as<VertexId>();
    if (!has_geometry || !has_entity(body, entity)) {
      return Error{
          ErrorCode::no_such_entity, "attributes are on no face, edge or vertex", {entity}};
    }
  }
  for (const EntityGroup& group : annotations.groups) {
    for (const Entity member : group.members) {
      if (!has_entity(body, member))
        return Error{ErrorCode::no_such_entity, "a group holds what its body lacks", {member}};
    }
  }
  return {};
}

}  // namespace breptopo::detail
