#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/orientation.hpp>

namespace breptopo {

/// A vertex that belongs to an edge without ending it.
struct Mark {
  VertexId vertex;
  double parameter = 0;
  Orientation orientation = Orientation::internal;
  friend bool operator==(const Mark&, const Mark&) = default;
};

/// A child of a container, or a root of a body: a container, face, edge or vertex. A forward face
/// of a solid's shell has the material behind it.
struct Member {
  Entity entity;
  Orientation orientation = Orientation::forward;
  friend bool operator==(const Member&, const Member&) = default;
};

}  // namespace breptopo
