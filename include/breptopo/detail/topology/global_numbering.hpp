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

/// Numbers the entities of several bodies in one sequence per kind, so that one History serves all.
class GlobalNumbering {
 public:
  /// Appends the entities of a body. A null body stands for a sub-assembly.
  void add(const Topology* body);

  template <Identifier I>
  [[nodiscard]] std::size_t count() const {
    const std::vector<std::uint32_t>& ends = ends_[kind_slot(I())];
    return ends.empty() ? 0 : ends.back();
  }
  [[nodiscard]] std::size_t body_count() const { return ends_.front().size(); }

  /// Returns the global id of an entity of a body, or null if there is no such entity.
  [[nodiscard]] Entity global(DefinitionId body, Entity entity) const;

  /// Returns the body that holds a global id, and the id within that body.
  [[nodiscard]] std::pair<DefinitionId, Entity> local(Entity entity) const;

 private:
  ByBodyKind<std::vector<std::uint32_t>> ends_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/global_numbering.ipp>
#endif
