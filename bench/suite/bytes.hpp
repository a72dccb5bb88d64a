#pragma once

// The sizes of a body's tables, for `Trial::reads`, and of the heap.

#include <breptopo/model/body.hpp>

#include <malloc.h>

#include <cstddef>

namespace breptopo::bench {

/// The rows of the faces, loops, fins and edges.
inline std::size_t boundary_bytes(const Body& body) {
  const detail::Tables& tables = detail::Access::tables(body);
  return tables.faces.bytes() + tables.loops.bytes() + tables.fins.bytes() + tables.edges.bytes();
}

/// The boundary, and each face's handle and surface, without any poles.
inline std::size_t boundary_and_surface_bytes(const Body& body) {
  std::size_t bytes = boundary_bytes(body) + body.faces().size() * sizeof(Surface);
  for (const FaceId face : body.faces()) {
    if (const Surface& surface = body.surface(face))
      bytes += surface.visit([](const auto& value) { return sizeof(value); });
  }
  return bytes;
}

/// Every table, but not the curves and surfaces behind the handles.
inline std::size_t table_bytes(const Body& body) {
  const auto& own = detail::Access::geometry(body);
  return body.topology_bytes() + own.points.bytes() + own.curves.bytes() + own.intervals.bytes() +
         own.surfaces.bytes() + own.reversed.bytes() + own.traces.bytes();
}

/// What the process holds from `malloc`, with the allocator's own overhead.
inline double heap_bytes() {
  const struct mallinfo2 heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

}  // namespace breptopo::bench
