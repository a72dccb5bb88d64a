#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/detail/spatial/bounding_volume_tree.hpp>

#include <functional>
#include <vector>

namespace breptopo::detail::spatial {

/// A BoundingVolumeTree that takes more entities at any time. It is a list of trees, each under
/// half as large as the one before. An entity may shrink, and is measured again whenever its tree
/// is rebuilt.
class GrowingIndex {
 public:
  using BoundingVolumeOf = std::function<BoundingVolume(Entity)>;

  void add(Entity entity) { pending_.push_back(entity); }

  /// Returns the entities that may meet the query, in rising order. Some may be far from it.
  std::vector<Entity> candidates(const BoundingVolume& query,
                                 const BoundingVolumeOf& bounding_volume_of,
                                 const RaysFrom& rays_from = {});

 private:
  struct Level {
    std::vector<Entity> entities;
    BoundingVolumeTree tree;
  };

  /// Puts the pending entities into a tree, together with the last trees if those are small.
  void index_pending(const BoundingVolumeOf& bounding_volume_of);

  std::vector<Level> levels_;
  std::vector<Entity> pending_;
  bool asked_ = false;
};

}  // namespace breptopo::detail::spatial

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/growing_index.ipp>
#endif
