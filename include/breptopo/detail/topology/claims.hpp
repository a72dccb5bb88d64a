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

/// The same, for all members of a solid container.
template <class Visit>
void for_each_bounding_side(const Topology& body, ContainerId solid, Visit visit) {
  for (const Member& outer : body.members(solid))
    for_each_bounding_side(body, outer, std::ref(visit));
}

/// Which face sides were declared to have material on them, and by whom.
class Claims {
 public:
  /// Zero for none, and otherwise equal for the sides of one declared solid.
  using Owner = std::uint32_t;

  Claims(const Topology& body, std::span<const FaceSide> filled) {
    const auto claim = [&](FaceSide side, Owner owner) {
      if (owners_.empty()) owners_.resize(2 * body.faces().size());
      owners_[side_index(side)] = owner;
    };
    Owner owner = 0;
    for (const FaceSide side : filled) claim(side, ++owner);
    for (const ContainerId container : body.containers()) {
      if (body.kind(container) != ShapeKind::solid) continue;
      ++owner;
      for_each_bounding_side(body, container, [&](FaceSide side) { claim(side, owner); });
    }
  }

  [[nodiscard]] bool empty() const { return owners_.empty(); }
  Owner operator[](FaceSide side) const { return empty() ? 0 : owners_[side_index(side)]; }

 private:
  std::vector<Owner> owners_;
};

}  // namespace breptopo::detail
