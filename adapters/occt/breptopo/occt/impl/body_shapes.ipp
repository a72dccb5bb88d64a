#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/detail/views/shape_table.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::occt {

BREPTOPO_INLINE const TopoDS_Shape& BodyShapes::shape(Entity entity) const {
  const auto kind = static_cast<std::size_t>(entity.kind());
  const bool known = kind < shapes_.size() && entity.index() < shapes_[kind].size();
  return known ? shapes_[kind][entity.index()] : null_;
}

BREPTOPO_INLINE std::span<const TopoDS_Shape> BodyShapes::pieces(Entity entity) const {
  if (const auto split = pieces_.find(entity.as<EdgeId>()); split != pieces_.end())
    return split->second;
  return {&shape(entity), shape(entity).IsNull() ? 0U : 1U};
}

BREPTOPO_INLINE Entity BodyShapes::entity(const TopoDS_Shape& shape) const {
  if (const int* edge = piece_edges_.Seek(shape)) return EdgeId(*edge);
  return slots_.empty() ? Entity() : slots_[find_slot(shape)].entity;
}

BREPTOPO_INLINE void BodyShapes::add(Entity entity, const TopoDS_Shape& shape) {
  std::vector<TopoDS_Shape>& shapes = shapes_[static_cast<std::size_t>(entity.kind())];
  if (entity.index() >= shapes.size()) shapes.resize(entity.index() + 1);
  shapes[entity.index()] = shape;
  if (2 * ++count_ > slots_.size()) grow();
  Slot& slot = slots_[find_slot(shape)];
  if (!slot.entity) slot = {detail::hash_of(shape), entity};
}

BREPTOPO_INLINE void BodyShapes::add_pieces(EdgeId edge, const std::vector<TopoDS_Shape>& shapes) {
  add(edge, shapes.front());
  if (shapes.size() == 1) return;
  for (const TopoDS_Shape& piece : shapes) piece_edges_.Bind(piece, static_cast<int>(edge.index()));
  pieces_[edge] = shapes;
}

BREPTOPO_INLINE std::size_t BodyShapes::find_slot(const TopoDS_Shape& wanted) const {
  const std::uint32_t key = detail::hash_of(wanted);
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = key & mask;
  while (slots_[at].entity &&
         (slots_[at].hash != key || !shape(slots_[at].entity).IsSame(wanted))) {
    at = (at + 1) & mask;
  }
  return at;
}

BREPTOPO_INLINE void BodyShapes::grow() {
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

BREPTOPO_INLINE ShapeKind to_shape_kind(TopAbs_ShapeEnum type) { return detail::from_occt(type); }

}  // namespace breptopo::occt
