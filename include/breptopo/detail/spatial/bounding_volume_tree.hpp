#pragma once

#include <breptopo/detail/spatial/bounding_volume.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace breptopo::detail::spatial {

/// A function that returns the swept boxes along which a query leaves a hub. It returns none if the
/// query does not pass through the hub.
using RaysFrom = std::function<std::vector<SweptBox>(VertexId hub)>;

/// Finds the items that may meet a query, by their positions in the list given. It leaves out those
/// that meet the query only at a hub of both, since all the items at a hub meet there.
class BoundingVolumeTree {
 public:
  BoundingVolumeTree() = default;

  /// Builds the tree. All annuli, here and in queries, are about `axis`.
  explicit BoundingVolumeTree(std::span<const BoundingVolume> volumes, Line axis = {});

  /// Returns the positions of the items that may meet the query, in rising order. By default the
  /// query passes through just its own hubs.
  [[nodiscard]] std::vector<std::uint32_t> candidates(const BoundingVolume& query,
                                                      const RaysFrom& rays_from = {}) const;

 private:
  /// The items that start at one hub.
  struct HubGroup {
    VertexId hub;
    std::vector<std::uint32_t> items;
    BoxTree<6> tree;
  };

  /// Returns the query's swept box, turned to start at `hub`, or none if that is not a hub of the
  /// query.
  static std::vector<SweptBox> own_rays(const BoundingVolume& query, VertexId hub);

  /// Adds the items that have an annulus and may meet the query.
  void add_annuli(const BoundingVolume& query, std::vector<std::uint32_t>& found) const;

  Line axis_;
  std::vector<SweptBox> swept_boxes_;
  BoxTree<6> top_;  // the items with no hub or annulus, and after all items, the hub groups
  std::vector<HubGroup> hub_groups_;
  BoxTree<2> annuli_;
};

}  // namespace breptopo::detail::spatial

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/bounding_volume_tree.ipp>
#endif
