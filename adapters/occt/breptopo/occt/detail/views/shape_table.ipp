#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/views/shape_table.hpp>

#include <TopLoc_Datum3D.hxx>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

BREPTOPO_INLINE std::uint32_t hash_of(const TopoDS_Shape& shape) {
  auto key = reinterpret_cast<std::uintptr_t>(shape.TShape().get());
  for (const TopLoc_Location* at = &shape.Location(); !at->IsIdentity(); at = &at->NextLocation()) {
    key = 31 * key + reinterpret_cast<std::uintptr_t>(at->FirstDatum().get()) + at->FirstPower();
  }
  return static_cast<std::uint32_t>((std::uint64_t{key} * 0x9e37'79b9'7f4a'7c15U) >> 32U);
}

BREPTOPO_INLINE NodeId ShapeTable::find(const TopoDS_Shape& shape) const {
  const std::uint32_t hash = hash_of(shape);
  for (std::size_t at = wrap(hash); slots_[at].node; at = wrap(at + 1)) {
    if (slots_[at].hash == hash && shapes_[slots_[at].node].IsSame(shape)) return slots_[at].node;
  }
  return {};
}

BREPTOPO_INLINE NodeId ShapeTable::add(TopoDS_Shape shape) {
  if (2 * shapes_.size() >= slots_.size()) {
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(4 * slots_.size()))) {
      if (slot.node) insert(slot);
    }
  }
  insert({hash_of(shape), NodeId(shapes_.size())});
  return shapes_.push_back(std::move(shape));
}

BREPTOPO_INLINE void ShapeTable::insert(const Slot& slot) {
  std::size_t at = wrap(slot.hash);
  while (slots_[at].node) at = wrap(at + 1);
  slots_[at] = slot;
}

}  // namespace breptopo::occt::detail
