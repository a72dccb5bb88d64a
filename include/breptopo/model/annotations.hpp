#pragma once

#include <breptopo/model/model.hpp>

#include <map>
#include <string>
#include <vector>

namespace breptopo {

/// Users' data, as values by name.
using Attributes = std::map<std::string, std::string>;

/// Some entities of one body, under a name.
struct EntityGroup {
  std::string name;
  std::vector<Entity> members;
  friend bool operator==(const EntityGroup&, const EntityGroup&) = default;
};

/// Geometry that is kept with a body, but belongs to none of its entities.
struct ConstructionGeometry {
  std::vector<Vec3> points = {};
  std::vector<Curve> curves = {};
  std::vector<Surface> surfaces = {};
};

/// What is kept beside a body, other than names and colours.
struct Annotations {
  /// Those of the surface of a face, the curve of an edge or the point of a vertex. Where entities
  /// share geometry, it has the attributes of them all, and the first value for each name.
  std::map<Entity, Attributes> geometry_attributes = {};
  std::vector<EntityGroup> groups = {};
  ConstructionGeometry construction = {};

  [[nodiscard]] bool empty() const {
    return geometry_attributes.empty() && groups.empty() && construction.points.empty() &&
           construction.curves.empty() && construction.surfaces.empty();
  }
};

/// A body with all that travels with it.
struct AnnotatedBody {
  Body body;
  Label label = {};
  EntityLabels entity_labels = {};
  Annotations annotations = {};
};

namespace detail {

/// How many entities of a kind a body has.
inline std::size_t count_of_kind(const Topology& body, EntityKind kind) {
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

inline bool has_entity(const Topology& body, Entity entity) {
  return entity.index() < count_of_kind(body, entity.kind());
}

/// Refuses annotations that name what the body lacks.
inline Result<void> check_annotations(const Topology& body, const Annotations& annotations) {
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
