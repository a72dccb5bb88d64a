#pragma once

#include <breptopo/model/topology.hpp>

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace breptopo::detail {

/// Calls `visit(side)` for the side of each face of a solid's member that bounds its material.
template <class Visit>
void for_each_bounding_side(const Topology& body, const Member& outer, Visit visit) {
  const auto shell = outer.entity.as<ContainerId>();
  if (!shell || body.kind(shell) != ShapeKind::shell) return;
  for (const Member& inner : body.members(shell)) {
    const Orientation orientation = compose(outer.orientation, inner.orientation);
    const auto face = inner.entity.as<FaceId>();
    if (!face || !is_bounding(orientation)) continue;
    visit(FaceSide{face, orientation == Orientation::forward ? Side::back : Side::front});
  }
}

/// Calls `visit(side)` for each face side that bounds the material of a solid container.
template <class Visit>
void for_each_bounding_side(const Topology& body, ContainerId solid, Visit visit) {
  for (const Member& outer : body.members(solid))
    for_each_bounding_side(body, outer, std::ref(visit));
}

/// Records which face sides were declared to have material on them, and by which solid.
class SolidSides {
 public:
  /// The number of a declared solid, or zero for none.
  using Owner = std::uint32_t;

  SolidSides(const Topology& body, std::span<const FaceSide> filled) {
    const auto declare = [&](FaceSide side, Owner owner) {
      if (owners_.empty()) owners_.resize(2 * body.faces().size());
      owners_[side_index(side)] = owner;
    };
    Owner owner = 0;
    for (const FaceSide side : filled) declare(side, ++owner);
    for (const ContainerId container : body.containers()) {
      if (body.kind(container) != ShapeKind::solid) continue;
      ++owner;
      for_each_bounding_side(body, container, [&](FaceSide side) { declare(side, owner); });
    }
  }

  [[nodiscard]] bool empty() const { return owners_.empty(); }
  Owner operator[](FaceSide side) const { return empty() ? 0 : owners_[side_index(side)]; }

 private:
  std::vector<Owner> owners_;
};

}  // namespace breptopo::detail
