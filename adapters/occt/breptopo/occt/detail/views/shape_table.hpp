#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/id_array.hpp>

#include <TopoDS_Shape.hxx>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::occt::detail {

/// Returns a hash that is equal for shapes that are the same, whatever their orientation.
std::uint32_t hash_of(const TopoDS_Shape& shape);

/// Numbers shapes in the order of adding, without a heap block for each.
class ShapeTable {
 public:
  [[nodiscard]] IdRange<NodeId> nodes() const { return shapes_.ids(); }
  const TopoDS_Shape& operator[](NodeId node) const { return shapes_[node]; }

  /// Returns the number of a shape, whatever its orientation, or null if it was not added.
  [[nodiscard]] NodeId find(const TopoDS_Shape& shape) const;

  /// Adds a shape, which must be new, and returns its number.
  NodeId add(TopoDS_Shape shape);

 private:
  struct Slot {
    std::uint32_t hash = 0;
    NodeId node;
  };

  [[nodiscard]] std::size_t wrap(std::size_t at) const { return at & (slots_.size() - 1); }
  void insert(const Slot& slot);

  IdArray<NodeId, TopoDS_Shape> shapes_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/views/shape_table.ipp>
#endif
