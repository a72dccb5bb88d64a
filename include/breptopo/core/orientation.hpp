#pragma once

#include <breptopo/core/entity.hpp>

#include <array>
#include <cstdint>
#include <string_view>

namespace breptopo {

/// The way in which a parent uses a child.
enum class Orientation : std::uint8_t {
  forward,   ///< the child bounds its parent, in its own direction
  reversed,  ///< the child bounds its parent, against its own direction
  internal,  ///< the parent lies on both sides of the child
  external,  ///< the parent lies on neither side of the child
};

/// Returns whether an orientation is forward or reversed.
constexpr bool is_bounding(Orientation orientation) { return orientation <= Orientation::reversed; }

/// Returns reversed for forward, and forward for reversed. Other orientations stay.
constexpr Orientation opposite(Orientation orientation) {
  if (!is_bounding(orientation)) return orientation;
  return orientation == Orientation::forward ? Orientation::reversed : Orientation::forward;
}

/// Returns the orientation of a child relative to whatever uses its parent.
constexpr Orientation compose(Orientation parent, Orientation child) {
  if (!is_bounding(child)) return child;
  return child == Orientation::forward ? parent : opposite(parent);
}

/// The levels of a containment graph, from the top down.
enum class ShapeKind : std::uint8_t {
  compound,   ///< a group of shapes of any kinds
  compsolid,  ///< solids that are joined at faces
  solid,      ///< a volume that shells bound
  shell,      ///< faces that are joined at edges
  face,       ///< a part of a surface that wires bound
  wire,       ///< edges that are joined at vertices
  edge,       ///< a part of a curve that vertices bound
  vertex,     ///< a point
};

/// A side of a face. The material of a solid body is at the back of each face.
enum class Side : std::uint8_t {
  back,   ///< the side that the face's normal points away from
  front,  ///< the side that the face's normal points into
};

/// Returns the other side of a face.
constexpr Side opposite(Side side) { return side == Side::back ? Side::front : Side::back; }

/// One of the two sides of a face. Each side belongs to one shell.
struct FaceSide {
  FaceId face;             ///< the face
  Side side = Side::back;  ///< the side, relative to the face's normal
  friend constexpr auto operator<=>(FaceSide, FaceSide) = default;
};

/// An edge, and the direction in which a loop or chain runs along it.
struct EdgeUse {
  EdgeId edge;                                     ///< the edge
  Orientation orientation = Orientation::forward;  ///< forward if it runs from start to end
  friend constexpr auto operator<=>(EdgeUse, EdgeUse) = default;
};

/// Returns the name of the enumerator, such as "forward".
constexpr std::string_view to_string(Orientation orientation) {
  constexpr std::array names{"forward", "reversed", "internal", "external"};
  return names[static_cast<std::size_t>(orientation)];
}

/// Returns the name of the enumerator, such as "compsolid".
constexpr std::string_view to_string(ShapeKind kind) {
  constexpr std::array names{"compound", "compsolid", "solid", "shell",
                             "face",     "wire",      "edge",  "vertex"};
  return names[static_cast<std::size_t>(kind)];
}

}  // namespace breptopo
