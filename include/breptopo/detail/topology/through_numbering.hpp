#pragma once

#include <breptopo/model/topology.hpp>

#include <array>
#include <cstddef>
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
  void add(const Topology* body);

  template <Identifier I>
  [[nodiscard]] std::size_t count() const {
    const std::vector<std::uint32_t>& ends = ends_[kind_slot(I())];
    return ends.empty() ? 0 : ends.back();
  }
  [[nodiscard]] std::size_t body_count() const { return ends_.front().size(); }

  /// Null if there is no such entity.
  [[nodiscard]] Entity through(DefinitionId body, Entity entity) const;

  [[nodiscard]] std::pair<DefinitionId, Entity> local(Entity entity) const;

 private:
  ByBodyKind<std::vector<std::uint32_t>> ends_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/through_numbering.ipp>
#endif
