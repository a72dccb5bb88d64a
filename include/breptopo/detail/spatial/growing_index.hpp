#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/detail/spatial/reach_tree.hpp>

#include <functional>
#include <vector>

namespace breptopo::detail::spatial {

/// A ReachTree that takes more entities at any time: a row of trees, each under half as large as
/// the one before. An entity may shrink, and is measured again whenever its tree is rebuilt.
class GrowingIndex {
 public:
  using ReachOf = std::function<Reach(Entity)>;

  void add(Entity entity) { loose_.push_back(entity); }

  /// In rising order, with maybe some that are far off.
  std::vector<Entity> near(const Reach& query, const ReachOf& reach_of,
                           const RaysFrom& rays_from = {});

 private:
  struct Level {
    std::vector<Entity> entities;
    ReachTree tree;
  };

  void sort_in(const ReachOf& reach_of);

  std::vector<Level> levels_;
  std::vector<Entity> loose_;
  bool asked_ = false;
};

}  // namespace breptopo::detail::spatial

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/growing_index.ipp>
#endif
