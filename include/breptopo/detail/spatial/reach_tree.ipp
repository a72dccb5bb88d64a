#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/spatial/reach_tree.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::spatial {

BREPTOPO_INLINE ReachTree::ReachTree(std::span<const Reach> reaches, Line axis)
    : axis_(std::move(axis)) {
  std::map<VertexId, std::vector<std::uint32_t>> members;
  std::vector<Ring> rings;
  for (std::uint32_t i = 0; i < reaches.size(); ++i) {
    const Reach& reach = reaches[i];
    shafts_.push_back(reach.shaft);
    if (reach.ring) {
      rings.resize(i);
      rings.push_back(*reach.ring);
    } else if (reach.hubs[0]) {
      members[reach.hubs[0]].push_back(i);
    }
  }
  std::vector<Shaft> top = shafts_;
  for (std::uint32_t i = 0; i < reaches.size(); ++i) {
    if (reaches[i].ring || reaches[i].hubs[0]) top[i].setEmpty();
  }
  for (const auto& [hub, items] : members) {
    std::vector<Shaft> own;
    own.reserve(items.size());
    for (const std::uint32_t item : items) own.push_back(shafts_[item]);
    fans_.push_back({hub, items, BoxTree<6>(own)});
    top.push_back(fans_.back().tree.bounds());
  }
  top_ = BoxTree<6>(top);
  rings_ = BoxTree<2>(rings);
}

BREPTOPO_INLINE std::vector<std::uint32_t> ReachTree::near(const Reach& query,
                                                           const RaysFrom& rays_from) const {
  std::vector<std::uint32_t> found;
  const auto search = [&](const BoxTree<6>& tree, const Shaft& shaft, double least,
                          const std::function<void(std::uint32_t)>& visit) {
    const auto meets = [&](const Shaft& node) {
      return meet(shaft, node, least) &&
             (!query.ring || RoundView(node, axis_).may_meet(*query.ring));
    };
    tree.for_each(meets, visit);
  };
  search(top_, query.shaft, 0, [&](std::uint32_t index) {
    if (index < shafts_.size()) return found.push_back(index);
    const Fan& fan = fans_[index - shafts_.size()];
    const auto add = [&](std::uint32_t member) { found.push_back(fan.items[member]); };
    const std::vector<Shaft> rays = rays_from ? rays_from(fan.hub) : own_rays(query, fan.hub);
    if (rays.empty()) search(fan.tree, query.shaft, 0, add);
    // Two cones from one point that meet anywhere else, meet as far out as both reach.
    for (const Shaft& ray : rays) search(fan.tree, ray, 0.1, add);
  });
  if (!rings_.bounds().isEmpty()) add_rings(query, found);
  sort_unique(found);
  return found;
}

BREPTOPO_INLINE std::vector<Shaft> ReachTree::own_rays(const Reach& query, VertexId hub) {
  if (hub == query.hubs[0]) return {query.shaft};
  if (hub == query.hubs[1]) return {reversed(query.shaft)};
  return {};
}

BREPTOPO_INLINE void ReachTree::add_rings(const Reach& query,
                                          std::vector<std::uint32_t>& found) const {
  const RoundView view(query.shaft, axis_);
  rings_.for_each(
      [&](const Ring& node) {
        return query.ring ? query.ring->intersects(node) : view.may_meet(node);
      },
      [&](std::uint32_t index) {
        if (meet(query.shaft, shafts_[index])) found.push_back(index);
      });
}

}  // namespace breptopo::detail::spatial
