#pragma once

#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/detail/spatial/reach.hpp>

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace breptopo::detail::spatial {

/// The shafts along which something leaves a hub, or none if it does not pass through there.
using RaysFrom = std::function<std::vector<Shaft>(VertexId hub)>;

/// Finds the things that may meet another, by their positions in the list given. It leaves out
/// those that the other meets only at a hub of both, since there all the things at a hub meet.
class ReachTree {
 public:
  ReachTree() = default;

  /// All rings, here and in queries, are about `axis`.
  explicit ReachTree(std::span<const Reach> reaches, Line axis = {});

  /// In rising order. By default the query passes through just its own hubs.
  [[nodiscard]] std::vector<std::uint32_t> near(const Reach& query,
                                                const RaysFrom& rays_from = {}) const;

 private:
  struct Fan {
    VertexId hub;
    std::vector<std::uint32_t> items;
    BoxTree<6> tree;
  };

  static std::vector<Shaft> own_rays(const Reach& query, VertexId hub);

  void add_rings(const Reach& query, std::vector<std::uint32_t>& found) const;

  Line axis_;
  std::vector<Shaft> shafts_;
  BoxTree<6> top_;  // the things with no hub or ring, and after all things, the fans
  std::vector<Fan> fans_;
  BoxTree<2> rings_;
};

}  // namespace breptopo::detail::spatial

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/reach_tree.ipp>
#endif
