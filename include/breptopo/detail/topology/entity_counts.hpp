#pragma once

#include <breptopo/model/topology.hpp>

#include <cstddef>
#include <cstdint>

namespace breptopo::detail {

/// The number of kinds of entity that a body has. They come first in EntityKind.
inline constexpr int body_entity_kinds = static_cast<int>(EntityKind::container) + 1;

/// Returns how many entities of one kind a body has.
std::size_t count_of_kind(const Topology& body, EntityKind kind);

bool has_entity(const Topology& body, Entity entity);

/// Returns how many identifiers a child of a compound takes: one for itself, and one for each
/// entity of the first `kinds` kinds.
std::uint64_t identifier_count(const Topology& body, int kinds = body_entity_kinds);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/entity_counts.ipp>
#endif
