#pragma once

#include <breptopo/model/model.hpp>

#include <map>
#include <string>
#include <vector>

namespace breptopo {

/// The user's own data, as text values by name.
using Attributes = std::map<std::string, std::string>;

/// A named set of entities of one body.
struct EntityGroup {
  std::string name;             ///< The name that the user gave.
  std::vector<Entity> members;  ///< Entities of any kinds, which the body must have.
  /// Compares the names, and the members in order.
  friend bool operator==(const EntityGroup&, const EntityGroup&) = default;
};

/// Geometry that is kept with a body, but belongs to none of its entities.
struct ConstructionGeometry {
  std::vector<Vec3> points = {};       ///< Free points, in the coordinates of the body.
  std::vector<Curve> curves = {};      ///< Whole curves, with no ends.
  std::vector<Surface> surfaces = {};  ///< Whole surfaces, with no loops.
};

/// The data that is kept beside a body, other than names and colours.
struct Annotations {
  /// The attributes of the surface of a face, the curve of an edge or the point of a vertex.
  /// Geometry that entities share has the attributes of them all, with the first value for each
  /// name.
  std::map<Entity, Attributes> geometry_attributes = {};
  std::vector<EntityGroup> groups = {};    ///< The named sets of entities.
  ConstructionGeometry construction = {};  ///< The geometry that no entity uses.

  /// Returns whether there are no attributes, groups or construction geometry.
  [[nodiscard]] bool empty() const {
    return geometry_attributes.empty() && groups.empty() && construction.points.empty() &&
           construction.curves.empty() && construction.surfaces.empty();
  }
};

/// A body with its names, colours and annotations.
struct AnnotatedBody {
  Body body;                        ///< The body whose entities the other members name.
  Label label = {};                 ///< The name and colour of the whole body.
  EntityLabels entity_labels = {};  ///< The names and colours of single entities.
  Annotations annotations = {};     ///< The attributes, groups and construction geometry.
};

}  // namespace breptopo
