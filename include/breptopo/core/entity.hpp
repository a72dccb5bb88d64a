#pragma once

#include <breptopo/core/id.hpp>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace breptopo {

/// The tables that an id can point into.
enum class EntityKind : std::uint8_t {
  region,      ///< a connected part of space, solid or void
  shell,       ///< a connected part of a region's boundary
  face,        ///< a bounded part of a surface
  loop,        ///< a connected part of a face's boundary
  fin,         ///< one use of an edge by a loop
  edge,        ///< a bounded part of a curve
  vertex,      ///< a point of the topology
  container,   ///< a compsolid, solid, shell or wire of a body's packaging
  definition,  ///< a body or sub-assembly of an assembly
  instance,    ///< one use of a definition
  node,        ///< a node of a containment graph
};

/// The tag that gives the ids of each kind of entity a type of their own.
template <EntityKind Kind>
struct EntityTag {};

/// The id of an entity of one kind. It converts to an Entity.
template <EntityKind Kind>
using EntityId = Id<EntityTag<Kind>>;

using RegionId = EntityId<EntityKind::region>;          ///< the id of a region of a body
using ShellId = EntityId<EntityKind::shell>;            ///< the id of a shell of a body
using FaceId = EntityId<EntityKind::face>;              ///< the id of a face of a body or view
using LoopId = EntityId<EntityKind::loop>;              ///< the id of a loop of a body
using FinId = EntityId<EntityKind::fin>;                ///< the id of a fin of a body or view
using EdgeId = EntityId<EntityKind::edge>;              ///< the id of an edge of a body or view
using VertexId = EntityId<EntityKind::vertex>;          ///< the id of a vertex of a body or view
using ContainerId = EntityId<EntityKind::container>;    ///< the id of a container of a body
using DefinitionId = EntityId<EntityKind::definition>;  ///< the id of a definition of an assembly
using InstanceId = EntityId<EntityKind::instance>;      ///< the id of an instance of an assembly
using NodeId = EntityId<EntityKind::node>;              ///< the id of a node of a containment graph

/// An id of any kind, for lists that mix kinds. The default entity is null.
class Entity {
 public:
  constexpr Entity() = default;
  /// Makes the entity at a row of the table of one kind.
  constexpr Entity(EntityKind kind, std::uint32_t index) : kind_(kind), index_(index) {}
  /// Converts a typed id. A null id gives a null entity of that kind.
  template <EntityKind Kind>
  constexpr Entity(EntityId<Kind> id) : kind_(Kind), index_(id.index()) {}

  /// Returns the table that the entity is in.
  [[nodiscard]] constexpr EntityKind kind() const { return kind_; }
  /// Returns the row in that table, counted from 0.
  [[nodiscard]] constexpr std::uint32_t index() const { return index_; }
  /// Returns whether the entity is not null.
  constexpr explicit operator bool() const { return index_ != FaceId().index(); }

  /// Returns the typed id, or a null id if this entity is of another kind.
  template <Identifier I>
  [[nodiscard]] constexpr I as() const {
    return kind_ == Entity(I()).kind_ ? I(index_) : I();
  }

  friend constexpr auto operator<=>(Entity, Entity) = default;

 private:
  EntityKind kind_ = EntityKind::face;
  std::uint32_t index_ = FaceId().index();
};

/// Returns the name of the enumerator, such as "face".
constexpr std::string_view to_string(EntityKind kind) {
  constexpr std::array names{"region", "shell",     "face",       "loop",     "fin", "edge",
                             "vertex", "container", "definition", "instance", "node"};
  return names[static_cast<std::size_t>(kind)];
}

/// Returns a text such as "face 7" or "face null". The number is the index of the id.
inline std::string to_string(Entity entity) {
  return std::string(to_string(entity.kind())) + ' ' +
         (entity ? std::to_string(entity.index()) : "null");
}

}  // namespace breptopo
