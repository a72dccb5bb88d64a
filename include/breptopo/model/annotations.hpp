#pragma once

#include <breptopo/model/model.hpp>

#include <cstddef>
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
std::size_t count_of_kind(const Topology& body, EntityKind kind);

bool has_entity(const Topology& body, Entity entity);

/// Refuses annotations that name what the body lacks.
Result<void> check_annotations(const Topology& body, const Annotations& annotations);

}  // namespace detail

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/compound/annotations.ipp>
#endif
