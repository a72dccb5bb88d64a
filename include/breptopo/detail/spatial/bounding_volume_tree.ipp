#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/spatial/bounding_volume_tree.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::spatial {

BREPTOPO_INLINE BoundingVolumeTree::BoundingVolumeTree(std::span<const BoundingVolume> volumes,
                                                       Line axis)
    : axis_(std::move(axis)) {
  std::map<VertexId, std::vector<std::uint32_t>> members;
  std::vector<Annulus> annuli;
  for (std::uint32_t i = 0; i < volumes.size(); ++i) {
    const BoundingVolume& volume = volumes[i];
    swept_boxes_.push_back(volume.swept_box);
    if (volume.annulus) {
      annuli.resize(i);
      annuli.push_back(*volume.annulus);
    } else if (volume.hubs[0]) {
      members[volume.hubs[0]].push_back(i);
    }
  }
  std::vector<SweptBox> top = swept_boxes_;
  for (std::uint32_t i = 0; i < volumes.size(); ++i) {
    if (volumes[i].annulus || volumes[i].hubs[0]) top[i].setEmpty();
  }
  for (const auto& [hub, items] : members) {
    std::vector<SweptBox> own;
    own.reserve(items.size());
    for (const std::uint32_t item : items) own.push_back(swept_boxes_[item]);
    hub_groups_.push_back({hub, items, BoxTree<6>(own)});
    top.push_back(hub_groups_.back().tree.bounds());
  }
  top_ = BoxTree<6>(top);
  annuli_ = BoxTree<2>(annuli);
}

BREPTOPO_INLINE std::vector<std::uint32_t> BoundingVolumeTree::candidates(
    const BoundingVolume& query, const RaysFrom& rays_from) const {
  // Contacts nearer to a hub than this sum of shares are ignored, since all things meet there.
  constexpr double hub_clearance = 0.1;
  std::vector<std::uint32_t> found;
  const auto search = [&](const BoxTree<6>& tree, const SweptBox& swept_box, double least,
                          const std::function<void(std::uint32_t)>& visit) {
    const auto meets = [&](const SweptBox& node) {
      return meet(swept_box, node, least) &&
             (!query.annulus || AxialProjection(node, axis_).may_meet(*query.annulus));
    };
    tree.for_each(meets, visit);
  };
  search(top_, query.swept_box, 0, [&](std::uint32_t index) {
    if (index < swept_boxes_.size()) return found.push_back(index);
    const HubGroup& group = hub_groups_[index - swept_boxes_.size()];
    const auto add = [&](std::uint32_t member) { found.push_back(group.items[member]); };
    const std::vector<SweptBox> rays =
        rays_from ? rays_from(group.hub) : own_rays(query, group.hub);
    if (rays.empty()) search(group.tree, query.swept_box, 0, add);
    // If two cones with one apex meet elsewhere, they also meet where the shorter one ends.
    for (const SweptBox& ray : rays) search(group.tree, ray, hub_clearance, add);
  });
  if (!annuli_.bounds().isEmpty()) add_annuli(query, found);
  sort_unique(found);
  return found;
}

BREPTOPO_INLINE std::vector<SweptBox> BoundingVolumeTree::own_rays(const BoundingVolume& query,
                                                                   VertexId hub) {
  if (hub == query.hubs[0]) return {query.swept_box};
  if (hub == query.hubs[1]) return {reversed(query.swept_box)};
  return {};
}

BREPTOPO_INLINE void BoundingVolumeTree::add_annuli(const BoundingVolume& query,
                                                    std::vector<std::uint32_t>& found) const {
  const AxialProjection view(query.swept_box, axis_);
  annuli_.for_each(
      [&](const Annulus& node) {
        return query.annulus ? query.annulus->intersects(node) : view.may_meet(node);
      },
      [&](std::uint32_t index) {
        if (meet(query.swept_box, swept_boxes_[index])) found.push_back(index);
      });
}

}  // namespace breptopo::detail::spatial
