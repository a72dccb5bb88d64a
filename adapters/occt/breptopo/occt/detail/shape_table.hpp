#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/id_array.hpp>

#include <TopLoc_Datum3D.hxx>
#include <TopoDS_Shape.hxx>

#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Equal for shapes that are the same, whatever their orientation.
inline std::uint32_t hash_of(const TopoDS_Shape& shape) {
  auto key = reinterpret_cast<std::uintptr_t>(shape.TShape().get());
  for (const TopLoc_Location* at = &shape.Location(); !at->IsIdentity(); at = &at->NextLocation()) {
    key = 31 * key + reinterpret_cast<std::uintptr_t>(at->FirstDatum().get()) + at->FirstPower();
  }
  return static_cast<std::uint32_t>((std::uint64_t{key} * 0x9e37'79b9'7f4a'7c15U) >> 32U);
}

/// Numbers shapes in the order of adding, without a heap block for each.
class ShapeTable {
 public:
  [[nodiscard]] IdRange<NodeId> nodes() const { return shapes_.ids(); }
  const TopoDS_Shape& operator[](NodeId node) const { return shapes_[node]; }

  /// Whatever the shape's orientation. Null if it was not added.
  [[nodiscard]] NodeId find(const TopoDS_Shape& shape) const {
    const std::uint32_t hash = hash_of(shape);
    for (std::size_t at = wrap(hash); slots_[at].node; at = wrap(at + 1)) {
      if (slots_[at].hash == hash && shapes_[slots_[at].node].IsSame(shape)) return slots_[at].node;
    }
    return {};
  }

  /// The shape must be new.
  NodeId add(TopoDS_Shape shape) {
    if (2 * shapes_.size() >= slots_.size()) {
      for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(4 * slots_.size()))) {
        if (slot.node) insert(slot);
      }
    }
    insert({hash_of(shape), NodeId(shapes_.size())});
    return shapes_.push_back(std::move(shape));
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    NodeId node;
  };

  [[nodiscard]] std::size_t wrap(std::size_t at) const { return at & (slots_.size() - 1); }
  void insert(const Slot& slot) {
    std::size_t at = wrap(slot.hash);
    while (slots_[at].node) at = wrap(at + 1);
    slots_[at] = slot;
  }

  IdArray<NodeId, TopoDS_Shape> shapes_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace breptopo::occt::detail
