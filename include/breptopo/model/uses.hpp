#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/orientation.hpp>

namespace breptopo {

/// A vertex that belongs to an edge without ending it.
struct Mark {
  VertexId vertex;       ///< The vertex that marks the edge.
  double parameter = 0;  ///< Its position on the edge's curve.
  /// The kind of use. Only an internal mark has to lie on the curve.
  Orientation orientation = Orientation::internal;
  /// Compares all members exactly.
  friend bool operator==(const Mark&, const Mark&) = default;
};

/// A child of a container, or a root of a body: a container, face, edge or vertex. A forward face
/// of a solid's shell has the material behind it.
struct Member {
  Entity entity;                                   ///< The container, face, edge or vertex.
  Orientation orientation = Orientation::forward;  ///< Its sense within the parent.
  /// Compares the entities and their orientations.
  friend bool operator==(const Member&, const Member&) = default;
};

}  // namespace breptopo
