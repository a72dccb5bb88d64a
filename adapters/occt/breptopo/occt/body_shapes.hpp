#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/id_array.hpp>
#include <breptopo/occt/detail/shape_table.hpp>

#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS_Shape.hxx>

#include <array>
#include <concepts>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt {

/// The Open CASCADE shape of each face, loop, edge, vertex and container of one body, and the way
/// back. The shapes stand in the body's own frame.
class BodyShapes {
 public:
  /// Oriented as the entity is. Null if it has none, as for a loop that is one vertex. Of an edge
  /// that the export had to split, this is the first piece.
  [[nodiscard]] const TopoDS_Shape& shape(Entity entity) const {
    const auto kind = static_cast<std::size_t>(entity.kind());
    const bool known = kind < shapes_.size() && entity.index() < shapes_[kind].size();
    return known ? shapes_[kind][entity.index()] : null_;
  }

  /// All the shapes of an entity: the pieces of a split edge in their order, and otherwise one or
  /// none.
  [[nodiscard]] std::span<const TopoDS_Shape> pieces(Entity entity) const {
    if (const auto split = pieces_.find(entity.as<EdgeId>()); split != pieces_.end())
      return split->second;
    return {&shape(entity), shape(entity).IsNull() ? 0U : 1U};
  }

  /// Whatever the shape's orientation. Null if it is not of this body, or if the export added it.
  [[nodiscard]] Entity entity(const TopoDS_Shape& shape) const {
    if (const int* edge = piece_edges_.Seek(shape)) return EdgeId(*edge);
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

  /// Calls `visit(entity, shape)` for each shape of each entity.
  template <std::invocable<Entity, const TopoDS_Shape&> Visit>
  void for_each(Visit visit) const {
    for (std::size_t kind = 0; kind < shapes_.size(); ++kind) {
      for (std::uint32_t index = 0; index < shapes_[kind].size(); ++index) {
        const Entity owner(static_cast<EntityKind>(kind), index);
        for (const TopoDS_Shape& own : pieces(owner)) visit(owner, own);
      }
    }
  }

  /// Adds an edge that is one shape or several.
  void add_pieces(EdgeId edge, const std::vector<TopoDS_Shape>& shapes) {
    add(edge, shapes.front());
    if (shapes.size() == 1) return;
    for (const TopoDS_Shape& piece : shapes)
      piece_edges_.Bind(piece, static_cast<int>(edge.index()));
    pieces_[edge] = shapes;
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
  std::unordered_map<EdgeId, std::vector<TopoDS_Shape>> pieces_;
  TopTools_DataMapOfShapeInteger piece_edges_;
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
