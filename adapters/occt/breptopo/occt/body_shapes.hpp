#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/id_array.hpp>
#include <breptopo/occt/detail/shape_table.hpp>

#include <TopoDS_Shape.hxx>

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::occt {

/// The Open CASCADE shape of each face, loop, edge, vertex and container of one body, and the way
/// back. The shapes stand in the body's own frame.
class BodyShapes {
 public:
  /// Oriented as the entity is. Null if it has none, as for a loop that is one vertex.
  [[nodiscard]] const TopoDS_Shape& shape(Entity entity) const {
    const auto kind = static_cast<std::size_t>(entity.kind());
    const bool known = kind < shapes_.size() && entity.index() < shapes_[kind].size();
    return known ? shapes_[kind][entity.index()] : null_;
  }

  /// Whatever the shape's orientation. Null if it is not of this body.
  [[nodiscard]] Entity entity(const TopoDS_Shape& shape) const {
    return slots_.empty() ? Entity() : slots_[find_slot(shape)].entity;
  }

  /// Of two entities with one shape, such as two loops made from one wire, `entity` gives the
  /// first.
  void add(Entity entity, const TopoDS_Shape& shape) {
    std::vector<TopoDS_Shape>& shapes = shapes_[static_cast<std::size_t>(entity.kind())];
    if (entity.index() >= shapes.size()) shapes.resize(entity.index() + 1);
    shapes[entity.index()] = shape;
    if (2 * ++count_ > slots_.size()) grow();
    Slot& slot = slots_[find_slot(shape)];
    if (!slot.entity) slot = {detail::hash_of(shape), entity};
  }

  /// Calls `visit(entity, shape)` for each entity that has a shape.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t kind = 0; kind < shapes_.size(); ++kind) {
      for (std::uint32_t index = 0; index < shapes_[kind].size(); ++index) {
        const TopoDS_Shape& own = shapes_[kind][index];
        if (!own.IsNull()) visit(Entity(static_cast<EntityKind>(kind), index), own);
      }
    }
  }

 private:
  // Open addressing: Open CASCADE's own maps allocate per entry, and would double an import's time.
  struct Slot {
    std::uint32_t hash = 0;
    Entity entity;
  };

  [[nodiscard]] std::size_t find_slot(const TopoDS_Shape& wanted) const {
    const std::uint32_t key = detail::hash_of(wanted);
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = key & mask;
    while (slots_[at].entity &&
           (slots_[at].hash != key || !shape(slots_[at].entity).IsSame(wanted))) {
      at = (at + 1) & mask;
    }
    return at;
  }

  void grow() {
    const std::vector<Slot> old =
        std::exchange(slots_, std::vector<Slot>(std::max<std::size_t>(16, 4 * slots_.size())));
    const std::size_t mask = slots_.size() - 1;
    for (const Slot& slot : old) {
      if (!slot.entity) continue;
      std::size_t at = slot.hash & mask;
      while (slots_[at].entity) at = (at + 1) & mask;
      slots_[at] = slot;
    }
  }

  std::array<std::vector<TopoDS_Shape>, static_cast<std::size_t>(EntityKind::container) + 1>
      shapes_;
  std::vector<Slot> slots_;
  std::size_t count_ = 0;
  TopoDS_Shape null_;
};

/// The Open CASCADE shapes of a whole model.
struct ModelShapes {
  /// The whole of each definition. Null for a body whose roots stand loose in their parent.
  IdArray<DefinitionId, TopoDS_Shape> definitions;
  /// Empty for a sub-assembly.
  IdArray<DefinitionId, BodyShapes> bodies;
  /// The location of each arc, and of the root. Multiplied along a path, they move a body's shapes
  /// onto the very sub-shapes of the whole shape.
  IdArray<InstanceId, TopLoc_Location> locations;
  TopLoc_Location root_location;
};

}  // namespace breptopo::occt
