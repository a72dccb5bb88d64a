#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/topology/radial_order.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// The id of a SideSet.
using SideSetId = Id<struct SideSetTag>;

/// A set of face sides that look into one region and are joined through edges.
struct SideSet {
  FaceSide first_side;
  SolidSides::Owner owner = 0;
};

/// The side sets of a body, and the set of each face side.
struct SideSets {
  IdArray<SideSetId, SideSet> all;
  std::vector<std::uint32_t> of_side;

  SideSetId operator[](FaceSide side) const { return SideSetId(of_side[side_index(side)]); }
};

/// Orders the fins round each edge, and joins the sides that face each other there.
inline SideSets trace_side_sets(Topology& body, SpatialQueries& queries,
                                const SolidSides& solid_sides) {
  DisjointSets sets(2 * body.faces().size());
  const bool ordered = !queries.known_regions().empty();
  for (const EdgeId edge : body.edges()) {
    const FinId fin = body.fin(edge);
    if (!fin || body.is_degenerate(edge)) continue;
    const std::uint32_t back = side_index({body.face(fin), Side::back});
    if (const FinId other = mate(body, fin)) {
      const std::uint32_t other_back = side_index({body.face(other), Side::back});
      sets.join(back, other_back);
      sets.join(back + 1, other_back + 1);
    } else if (body.radial(fin) == fin) {
      if (is_bounding(body.orientation(fin))) sets.join(back, back + 1);
    } else {
      std::vector<Wing> wings = wings_of(body, edge);
      // The radial cycle holds the place of only one wing of an internal fin.
      const auto is_placed = [&](const Wing& wing) {
        return is_bounding(body.orientation(wing.fin));
      };
      if (wings.size() > 2 && !(ordered && std::ranges::all_of(wings, is_placed))) {
        sort_wings(wings, queries, solid_sides);
        store_radial_order(body, edge, wings);
      }
      for (std::size_t i = 0; i < wings.size(); ++i) {
        sets.join(side_index(wings[i].leading),
                  side_index(wings[(i + 1) % wings.size()].trailing()));
      }
    }
  }

  SideSets side_sets{{}, std::move(sets).number().set_of};
  for (std::uint32_t index = 0; index < side_sets.of_side.size(); ++index) {
    const SideSetId set(side_sets.of_side[index]);
    if (!side_sets.all.contains(set)) side_sets.all.push_back({side_at(index)});
    if (side_sets.all[set].owner == 0) side_sets.all[set].owner = solid_sides[side_at(index)];
  }
  return side_sets;
}

}  // namespace breptopo::detail
