#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/model/topology.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// One value for each kind of entity that a body has.
template <class T>
using ByBodyKind = std::array<T, static_cast<std::size_t>(EntityKind::container) + 1>;

inline std::size_t kind_slot(Entity entity) { return static_cast<std::size_t>(entity.kind()); }

/// Numbers the entities of several bodies through, kind by kind, so that one History serves all.
class ThroughNumbering {
 public:
  /// A null body stands for a sub-assembly.
  void add(const Topology* body) {
    History::for_each_kind([&]<Identifier I>(I) {
      ends_[kind_slot(I())].push_back(count<I>() + (body != nullptr ? ids_of<I>(*body).size() : 0));
    });
  }

  template <Identifier I>
  [[nodiscard]] std::size_t count() const {
    const std::vector<std::uint32_t>& ends = ends_[kind_slot(I())];
    return ends.empty() ? 0 : ends.back();
  }
  [[nodiscard]] std::size_t body_count() const { return ends_.front().size(); }

  /// Null if there is no such entity.
  [[nodiscard]] Entity through(DefinitionId body, Entity entity) const {
    if (kind_slot(entity) >= ends_.size() || body.index() >= body_count()) return {};
    const std::vector<std::uint32_t>& ends = ends_[kind_slot(entity)];
    const std::uint32_t first = body.index() == 0 ? 0 : ends[body.index() - 1];
    if (entity.index() >= ends[body.index()] - first) return {};
    return {entity.kind(), first + entity.index()};
  }

  [[nodiscard]] std::pair<DefinitionId, Entity> local(Entity entity) const {
    const std::vector<std::uint32_t>& ends = ends_[kind_slot(entity)];
    const auto end = std::ranges::upper_bound(ends, entity.index());
    const std::uint32_t first = end == ends.begin() ? 0 : *(end - 1);
    return {DefinitionId(end - ends.begin()), {entity.kind(), entity.index() - first}};
  }

 private:
  ByBodyKind<std::vector<std::uint32_t>> ends_;
};

}  // namespace breptopo::detail
