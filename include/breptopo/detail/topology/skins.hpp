#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/topology/radial_order.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// A set of face sides that look into one region and are joined through edges.
using SkinId = Id<struct SkinTag>;

struct Skin {
  FaceSide first_side;
  Claims::Owner owner = 0;
};

struct Skins {
  IdArray<SkinId, Skin> all;
  std::vector<std::uint32_t> of_side;

  SkinId operator[](FaceSide side) const { return SkinId(of_side[side_index(side)]); }
};

/// Orders the fins round each edge, and joins the sides that face each other there.
inline Skins trace_skins(Topology& body, Space& space, const Claims& claims) {
  DisjointSets sets(2 * body.faces().size());
  const bool ordered = !space.known_regions().empty();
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
        sort_wings(wings, space, claims);
        store_radial_order(body, edge, wings);
      }
      for (std::size_t i = 0; i < wings.size(); ++i) {
        sets.join(side_index(wings[i].leading),
                  side_index(wings[(i + 1) % wings.size()].trailing()));
      }
    }
  }

  Skins skins{{}, std::move(sets).number().set_of};
  for (std::uint32_t index = 0; index < skins.of_side.size(); ++index) {
    const SkinId skin(skins.of_side[index]);
    if (!skins.all.contains(skin)) skins.all.push_back({side_at(index)});
    if (skins.all[skin].owner == 0) skins.all[skin].owner = claims[side_at(index)];
  }
  return skins;
}

}  // namespace breptopo::detail
