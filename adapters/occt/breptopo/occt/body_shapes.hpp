#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/id_array.hpp>
#include <breptopo/core/orientation.hpp>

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

/// Maps each face, loop, edge, vertex and container of one body to its Open CASCADE shape, and
/// back. The shapes are in the body's own frame.
class BodyShapes {
 public:
  /// Returns the shape of an entity, oriented as the entity is. It is null if the entity has none,
  /// such as a loop that is one vertex. For an edge that the export had to split, it is the first
  /// piece.
  [[nodiscard]] const TopoDS_Shape& shape(Entity entity) const;

  /// Returns all the shapes of an entity: the pieces of a split edge in their order, and otherwise
  /// one shape or none.
  [[nodiscard]] std::span<const TopoDS_Shape> pieces(Entity entity) const;

  /// Returns the entity of a shape, whatever the shape's orientation. It is null if the shape is
  /// not of this body, or if the export added it.
  [[nodiscard]] Entity entity(const TopoDS_Shape& shape) const;

  /// Records the shape of an entity. If two entities have one shape, such as two loops made from
  /// one wire, `entity` returns the first.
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

  /// Records the pieces of an edge, in their order. There must be at least one.
  void add_pieces(EdgeId edge, const std::vector<TopoDS_Shape>& shapes);

 private:
  // A slot of a hash table with open addressing. Open CASCADE's own maps allocate per entry, and
  // would double an import's time.
  struct Slot {
    std::uint32_t hash = 0;
    Entity entity;
  };

  /// Returns the slot that holds a shape, or else the free slot where it belongs.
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
  /// The whole shape of each definition. It is null for a body whose roots are direct children of
  /// its parent.
  IdArray<DefinitionId, TopoDS_Shape> definitions;
  /// The sub-shapes of each definition. They are empty for a sub-assembly.
  IdArray<DefinitionId, BodyShapes> bodies;
  /// The location of each instance. The product of `root_location` and the locations along a path
  /// moves a body's shapes exactly onto the sub-shapes of the whole shape.
  IdArray<InstanceId, TopLoc_Location> locations;
  /// The location of the whole shape.
  TopLoc_Location root_location;
};

/// Returns the kind that corresponds to a type of shape, which must not be `TopAbs_SHAPE`.
ShapeKind to_shape_kind(TopAbs_ShapeEnum type);

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/body_shapes.ipp>
#endif
