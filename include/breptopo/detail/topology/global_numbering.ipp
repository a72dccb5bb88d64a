#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/global_numbering.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE void GlobalNumbering::add(const Topology* body) {
  History::for_each_kind([&]<Identifier I>(I) {
    ends_[kind_slot(I())].push_back(count<I>() + (body != nullptr ? ids_of<I>(*body).size() : 0));
  });
}

BREPTOPO_INLINE Entity GlobalNumbering::global(DefinitionId body, Entity entity) const {
  if (kind_slot(entity) >= ends_.size() || body.index() >= body_count()) return {};
  const std::vector<std::uint32_t>& ends = ends_[kind_slot(entity)];
  const std::uint32_t first = body.index() == 0 ? 0 : ends[body.index() - 1];
  if (entity.index() >= ends[body.index()] - first) return {};
  return {entity.kind(), first + entity.index()};
}

BREPTOPO_INLINE std::pair<DefinitionId, Entity> GlobalNumbering::local(Entity entity) const {
  const std::vector<std::uint32_t>& ends = ends_[kind_slot(entity)];
  const auto end = std::ranges::upper_bound(ends, entity.index());
  const std::uint32_t first = end == ends.begin() ? 0 : *(end - 1);
  return {DefinitionId(end - ends.begin()), {entity.kind(), entity.index() - first}};
}

}  // namespace breptopo::detail
