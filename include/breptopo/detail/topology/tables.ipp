#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/tables.hpp>

#include <cstddef>

namespace breptopo::detail {

BREPTOPO_DEFAULTED Tables::Tables() = default;
BREPTOPO_DEFAULTED Tables::Tables(const Tables& other) = default;
BREPTOPO_DEFAULTED Tables::Tables(Tables&& other) noexcept = default;
BREPTOPO_DEFAULTED Tables& Tables::operator=(const Tables& other) = default;
BREPTOPO_DEFAULTED Tables& Tables::operator=(Tables&& other) noexcept = default;
BREPTOPO_DEFAULTED Tables::~Tables() = default;
BREPTOPO_DEFAULTED bool Tables::operator==(const Tables& other) const = default;

BREPTOPO_INLINE std::size_t Tables::bytes() const {
  const auto sum = [](const auto&... tables) { return (tables.bytes() + ...); };
  return roots.capacity() * sizeof(Member) +
         sum(regions, shells, faces, loops, fins, edges, region_shells, shell_sides, shell_edges,
             vertex_edges, edge_shells, vertex_shells, loop_vertices, vertex_loops, edge_marks,
             vertex_marked_edges, container_kinds, container_members);
}

}  // namespace breptopo::detail
