#pragma once

#include <breptopo/detail/topology/spatial_queries.hpp>

#include <span>

namespace breptopo::detail {

/// Calls `on_face` and `on_wire` for whatever touches a vertex, some of them more than once.
template <class OnFace, class OnWire>
void for_each_user(const Topology& body, VertexId vertex, OnFace on_face, OnWire on_wire) {
  for (const std::span<const EdgeId> edges : {body.edges(vertex), body.marked_edges(vertex)}) {
    for (const EdgeId edge : edges) {
      if (body.is_wire(edge)) on_wire(edge);
      for (const FinId fin : body.fins(edge)) on_face(body.face(fin));
    }
  }
  for (const LoopId loop : body.loops(vertex)) on_face(body.face(loop));
}

/// Derives the radial order, the shells and the regions of a body whose other tables are linked.
/// With `trust_declared`, a lone solid is taken not to be inside out.
void make_regions(Topology& body, SpatialQueries& queries, std::span<const FaceSide> filled,
                  bool trust_declared);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/shells.ipp>
#endif
