#pragma once

#include <breptopo/core/id.hpp>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace breptopo {

/// The tables that an id can point into.
enum class EntityKind : std::uint8_t {
  region,
  shell,
  face,
  loop,
  fin,
  edge,
  vertex,
  container,   ///< a compsolid, solid, shell or wire of a body's packaging
  definition,  ///< a body or sub-assembly of an assembly
  instance,    ///< one use of a definition
  node,        ///< a node of a containment graph
};

template <EntityKind Kind>
struct EntityTag {};

template <EntityKind Kind>
using EntityId = Id<EntityTag<Kind>>;

using RegionId = EntityId<EntityKind::region>;
using ShellId = EntityId<EntityKind::shell>;
using FaceId = EntityId<EntityKind::face>;
using LoopId = EntityId<EntityKind::loop>;
using FinId = EntityId<EntityKind::fin>;
using EdgeId = EntityId<EntityKind::edge>;
using VertexId = EntityId<EntityKind::vertex>;
using ContainerId = EntityId<EntityKind::container>;
using DefinitionId = EntityId<EntityKind::definition>;
using InstanceId = EntityId<EntityKind::instance>;
using NodeId = EntityId<EntityKind::node>;

/// An id of any kind, for lists that mix kinds. The default entity is null.
class Entity {
 public:
  constexpr Entity() = default;
  constexpr Entity(EntityKind kind, std::uint32_t index) : kind_(kind), index_(index) {}
  template <EntityKind Kind>
  constexpr Entity(EntityId<Kind> id) : kind_(Kind), index_(id.index()) {}

  [[nodiscard]] constexpr EntityKind kind() const { return kind_; }
  [[nodiscard]] constexpr std::uint32_t index() const { return index_; }
  constexpr explicit operator bool() const { return index_ != FaceId().index(); }

  /// The typed id, or a null one if this entity is of another kind.
  template <Identifier I>
  [[nodiscard]] constexpr I as() const {
    return kind_ == Entity(I()).kind_ ? I(index_) : I();
  }

  friend constexpr auto operator<=>(Entity, Entity) = default;

 private:
  EntityKind kind_ = EntityKind::face;
  std::uint32_t index_ = FaceId().index();
};

constexpr std::string_view to_string(EntityKind kind) {
  constexpr std::array names{"region", "shell",     "face",       "loop",     "fin", "edge",
                             "vertex", "container", "definition", "instance", "node"};
  return names[static_cast<std::size_t>(kind)];
}

/// For example "face 7", with the index as it stands in the id.
inline std::string to_string(Entity entity) {
  return std::string(to_string(entity.kind())) + ' ' +
         (entity ? std::to_string(entity.index()) : "null");
}

}  // namespace breptopo
