#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/id_array.hpp>

#include <TopTools_DataMapOfShapeInteger.hxx>
#include <TopoDS_Shape.hxx>

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

namespace breptopo::occt {

/// The Open CASCADE shape of each face, loop, edge, vertex and container of one body, and the way
/// back. The shapes stand in the body's own frame.
class BodyShapes {
 public:
  /// Oriented as the entity is. Null if it has none, as for a loop that is one vertex. Of an edge
  /// that the export had to split, this is the first piece.
  [[nodiscard]] const TopoDS_Shape& shape(Entity entity) const;

  /// All the shapes of an entity: the pieces of a split edge in their order, and otherwise one or
  /// none.
  [[nodiscard]] std::span<const TopoDS_Shape> pieces(Entity entity) const;

  /// Whatever the shape's orientation. Null if it is not of this body, or if the export added it.
  [[nodiscard]] Entity entity(const TopoDS_Shape& shape) const;

  /// Of two entities with one shape, such as two loops made from one wire, `entity` gives the
  /// first.
  void add(Entity entity, const TopoDS_Shape& shape);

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
  void add_pieces(EdgeId edge, const std::vector<TopoDS_Shape>& shapes);

 private:
  // Open addressing: Open CASCADE's own maps allocate per entry, and would double an import's time.
  struct Slot {
    std::uint32_t hash = 0;
    Entity entity;
  };

  [[nodiscard]] std::size_t find_slot(const TopoDS_Shape& wanted) const;

  void grow();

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

/// Returns the kind that corresponds to a type of shape, which must not be `TopAbs_SHAPE`.
ShapeKind to_shape_kind(TopAbs_ShapeEnum type);

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/body_shapes.ipp>
#endif
