#pragma once

#include <breptopo/core/id_array.hpp>
#include <breptopo/core/orientation.hpp>

#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo::occt::detail {

/// One use of an edge in a wire, which runs from `tail` to `head`.
struct WireEdge {
  EdgeUse use;
  VertexId tail;
  VertexId head;
  TopoDS_Edge shape;  ///< oriented as the face uses it
};

/// Puts the edges of a wire from head to tail, which Open CASCADE does not store. Unlike its wire
/// explorer, this keeps every edge of a broken wire.
class WireOrder {
 public:
  /// Orders the edges of one wire. Internal and external edges go last.
  void sort(std::vector<WireEdge>& edges, const TopoDS_Face& face);

 private:
  bool revisits_a_vertex(std::span<const WireEdge> chain);

  static bool is_closed(std::span<const WireEdge> chain);

  /// Returns the face's parameters at the head or the tail of an edge.
  static gp_Pnt2d parameters_at(const WireEdge& edge, bool head, const TopoDS_Face& face);

  /// Returns the index of the unused edge that follows `from`, or the size if there is none. Of
  /// several, it takes the nearest in the face's parameters: only those tell the two sides of a
  /// seam apart.
  static std::size_t successor(std::span<const WireEdge> by_tail, const std::vector<bool>& used,
                               const WireEdge& from, const TopoDS_Face& face);

  /// Orders the edges by Hierholzer's algorithm, so that a loop which touches itself comes out as
  /// one circuit.
  static void walk(std::span<WireEdge> chain, const TopoDS_Face& face);

  IdArray<VertexId, std::uint32_t> visited_;
  std::uint32_t wire_ = 0;
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/import/wire_order.ipp>
#endif
