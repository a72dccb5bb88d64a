#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/annotations.hpp>

#include <cstddef>

namespace breptopo {
namespace detail {

BREPTOPO_INLINE std::size_t count_of_kind(const Topology& body, EntityKind kind) {
  switch (kind) {
    case EntityKind::region:
      return body.regions().size();
    case EntityKind::shell:
      return body.shells().size();
    case EntityKind::face:
      return body.faces().size();
    case EntityKind::loop:
      return body.loops().size();
    case EntityKind::fin:
      return body.fins().size();
    case EntityKind::edge:
      return body.edges().size();
    case EntityKind::vertex:
      return body.vertices().size();
    case EntityKind::container:
      return body.containers().size();
    default:
      return 0;
  }
}

BREPTOPO_INLINE bool has_entity(const Topology& body, Entity entity) {
  return entity.index() < count_of_kind(body, entity.kind());
}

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

}  // namespace detail

}  // namespace breptopo
