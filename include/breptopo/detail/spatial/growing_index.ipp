#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/spatial/growing_index.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::spatial {

BREPTOPO_INLINE std::vector<Entity> GrowingIndex::candidates(
    const BoundingVolume& query, const BoundingVolumeOf& bounding_volume_of,
    const RaysFrom& rays_from) {
  // A tree does not pay for a single query.
  if (std::exchange(asked_, true) && pending_.size() > linear_search_limit)
    index_pending(bounding_volume_of);
  std::vector<Entity> found = pending_;
  for (const Level& level : levels_) {
    for (const std::uint32_t index : level.tree.candidates(query, rays_from))
      found.push_back(level.entities[index]);
  }
  sort_unique(found);
  return found;
}

BREPTOPO_INLINE void GrowingIndex::index_pending(const BoundingVolumeOf& bounding_volume_of) {
  std::vector<Entity> entities = std::exchange(pending_, {});
  for (; !levels_.empty() && levels_.back().entities.size() <= 2 * entities.size();
       levels_.pop_back()) {
    const std::vector<Entity>& older = levels_.back().entities;
    entities.insert(entities.end(), older.begin(), older.end());
  }
  std::vector<BoundingVolume> volumes;
  volumes.reserve(entities.size());
  for (const Entity entity : entities) volumes.push_back(bounding_volume_of(entity));
  levels_.push_back({std::move(entities), BoundingVolumeTree(volumes)});
}

}  // namespace breptopo::detail::spatial
