#pragma once

#include <breptopo/core/entity.hpp>

#include <array>
#include <cstdint>
#include <string_view>

namespace breptopo {

/// How a parent uses a child. A forward or reversed child bounds its parent; an internal one has
/// the parent on both sides, and an external one on neither.
enum class Orientation : std::uint8_t { forward, reversed, internal, external };

constexpr bool is_bounding(Orientation orientation) { return orientation <= Orientation::reversed; }

/// Swaps forward and reversed.
constexpr Orientation opposite(Orientation orientation) {
  if (!is_bounding(orientation)) return orientation;
  return orientation == Orientation::forward ? Orientation::reversed : Orientation::forward;
}

/// The orientation of a child as seen from above its parent.
constexpr Orientation compose(Orientation parent, Orientation child) {
  if (!is_bounding(child)) return child;
  return child == Orientation::forward ? parent : opposite(parent);
}

/// The levels of a containment graph, from the top down.
enum class ShapeKind : std::uint8_t { compound, compsolid, solid, shell, face, wire, edge, vertex };

/// A face's normal points out of its front. A solid body's material is behind each face.
enum class Side : std::uint8_t { back, front };

constexpr Side opposite(Side side) { return side == Side::back ? Side::front : Side::back; }

struct FaceSide {
  FaceId face;
  Side side = Side::back;
  friend constexpr auto operator<=>(FaceSide, FaceSide) = default;
};

/// An edge, and the way that a loop or chain runs along it.
struct EdgeUse {
  EdgeId edge;
  Orientation orientation = Orientation::forward;
  friend constexpr auto operator<=>(EdgeUse, EdgeUse) = default;
};

constexpr std::string_view to_string(Orientation orientation) {
  constexpr std::array names{"forward", "reversed", "internal", "external"};
  return names[static_cast<std::size_t>(orientation)];
}

constexpr std::string_view to_string(ShapeKind kind) {
  constexpr std::array names{"compound", "compsolid", "solid", "shell",
                             "face",     "wire",      "edge",  "vertex"};
  return names[static_cast<std::size_t>(kind)];
}

}  // namespace breptopo
