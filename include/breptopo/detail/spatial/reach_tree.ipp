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

BREPTOPO_INLINE ReachTree::ReachTree(std::span<const Reach> volumes, Line axis)
    : axis_(std::move(axis)) {
  std::map<VertexId, std::vector<std::uint32_t>> members;
  std::vector<Ring> annuli;
  for (std::uint32_t i = 0; i < volumes.size(); ++i) {
    const Reach& volume = volumes[i];
    swept_boxes_.push_back(volume.shaft);
    if (volume.ring) {
      annuli.resize(i);
      annuli.push_back(*volume.ring);
    } else if (volume.hubs[0]) {
      members[volume.hubs[0]].push_back(i);
    }
  }
  std::vector<Shaft> top = swept_boxes_;
  for (std::uint32_t i = 0; i < volumes.size(); ++i) {
    if (volumes[i].ring || volumes[i].hubs[0]) top[i].setEmpty();
  }
  for (const auto& [hub, items] : members) {
    std::vector<Shaft> own;
    own.reserve(items.size());
    for (const std::uint32_t item : items) own.push_back(swept_boxes_[item]);
    hub_groups_.push_back({hub, items, BoxTree<6>(own)});
    top.push_back(hub_groups_.back().tree.bounds());
  }
  top_ = BoxTree<6>(top);
  annuli_ = BoxTree<2>(annuli);
}

BREPTOPO_INLINE std::vector<std::uint32_t> ReachTree::near(const Reach& query,
                                                           const RaysFrom& rays_from) const {
  // Contacts nearer to a hub than this sum of shares are ignored, since all things meet there.
  constexpr double hub_clearance = 0.1;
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
    if (index < swept_boxes_.size()) return found.push_back(index);
    const HubGroup& group = hub_groups_[index - swept_boxes_.size()];
    const auto add = [&](std::uint32_t member) { found.push_back(group.items[member]); };
    const std::vector<Shaft> rays = rays_from ? rays_from(group.hub) : own_rays(query, group.hub);
    if (rays.empty()) search(group.tree, query.shaft, 0, add);
    // If two cones with one apex meet elsewhere, they also meet where the shorter one ends.
    for (const Shaft& ray : rays) search(group.tree, ray, hub_clearance, add);
  });
  if (!annuli_.bounds().isEmpty()) add_annuli(query, found);
  sort_unique(found);
  return found;
}

BREPTOPO_INLINE std::vector<Shaft> ReachTree::own_rays(const Reach& query, VertexId hub) {
  if (hub == query.hubs[0]) return {query.shaft};
  if (hub == query.hubs[1]) return {reversed(query.shaft)};
  return {};
}

BREPTOPO_INLINE void ReachTree::add_annuli(const Reach& query,
                                           std::vector<std::uint32_t>& found) const {
  const RoundView view(query.shaft, axis_);
  annuli_.for_each(
      [&](const Ring& node) {
        return query.ring ? query.ring->intersects(node) : view.may_meet(node);
      },
      [&](std::uint32_t index) {
        if (meet(query.shaft, swept_boxes_[index])) found.push_back(index);
      });
}

}  // namespace breptopo::detail::spatial
