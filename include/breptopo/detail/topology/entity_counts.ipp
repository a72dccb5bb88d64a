#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/entity_counts.hpp>

#include <cstddef>
#include <cstdint>

namespace breptopo::detail {

BREPTOPO_INLINE std::size_t count_of_kind(const Topology& body, EntityKind kind) {
  switch (kind) {
    case EntityKind::region:
      return body.regions().size();
    case EntityKind::shell:
      return body.shells().size();
    case EntityKind::face:
      return body.faces().size();
    case EntityKind::loop:
      return body.loops().size();
    case EntityKind::fin:
      return body.fins().size();
    case EntityKind::edge:
      return body.edges().size();
    case EntityKind::vertex:
      return body.vertices().size();
    case EntityKind::container:
      return body.containers().size();
    default:
      return 0;
  }
}

BREPTOPO_INLINE bool has_entity(const Topology& body, Entity entity) {
  return entity.index() < count_of_kind(body, entity.kind());
}

BREPTOPO_INLINE std::uint64_t identifier_count(const Topology& body, int kinds) {
  std::uint64_t count = 1;
  for (int kind = 0; kind < kinds; ++kind)
    count += count_of_kind(body, static_cast<EntityKind>(kind));
  return count;
}

}  // namespace breptopo::detail
