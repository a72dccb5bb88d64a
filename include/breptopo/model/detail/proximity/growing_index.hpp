#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/model/detail/proximity/reach_tree.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace breptopo::detail::proximity {

/// A ReachTree that takes more entities at any time: a row of trees, each under half as large as
/// the one before. An entity may shrink, and is measured again whenever its tree is rebuilt.
class GrowingIndex {
 public:
  using ReachOf = std::function<Reach(Entity)>;

  void add(Entity entity) { loose_.push_back(entity); }

  /// In rising order, with maybe some that are far off.
  std::vector<Entity> near(const Reach& query, const ReachOf& reach_of,
                           const RaysFrom& rays_from = {}) {
    // A tree does not pay for a single query.
    if (std::exchange(asked_, true) && loose_.size() > few) sort_in(reach_of);
    std::vector<Entity> found = loose_;
    for (const Level& level : levels_) {
      for (const std::uint32_t index : level.tree.near(query, rays_from))
        found.push_back(level.entities[index]);
    }
    std::sort(found.begin(), found.end());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
  }

 private:
  struct Level {
    std::vector<Entity> entities;
    ReachTree tree;
  };

  void sort_in(const ReachOf& reach_of) {
    std::vector<Entity> entities = std::exchange(loose_, {});
    for (; !levels_.empty() && levels_.back().entities.size() <= 2 * entities.size();
         levels_.pop_back()) {
      const std::vector<Entity>& older = levels_.back().entities;
      entities.insert(entities.end(), older.begin(), older.end());
    }
    std::vector<Reach> reaches;
    reaches.reserve(entities.size());
    for (const Entity entity : entities) reaches.push_back(reach_of(entity));
    levels_.push_back({std::move(entities), ReachTree(reaches)});
  }

  std::vector<Level> levels_;
  std::vector<Entity> loose_;
  bool asked_ = false;
};

}  // namespace breptopo::detail::proximity
