#pragma once

#include <breptopo/core/id_array.hpp>
#include <breptopo/core/orientation.hpp>

#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace breptopo::occt::detail {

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
  void sort(std::vector<WireEdge>& edges, const TopoDS_Face& face) {
    const auto bounds = [](const WireEdge& edge) { return is_bounding(edge.use.orientation); };
    auto end = std::ranges::find_if_not(edges, bounds);
    if (end != edges.end()) end = std::stable_partition(edges.begin(), edges.end(), bounds);
    const std::span<WireEdge> chain(edges.begin(), end);
    if (chain.size() < 2) return;
    if (!revisits_a_vertex(chain)) {
      if (is_closed(chain)) return;
      std::ranges::reverse(chain);
      if (is_closed(chain)) return;
    }
    walk(chain, face);
  }

 private:
  bool revisits_a_vertex(std::span<const WireEdge> chain) {
    ++wire_;
    for (const WireEdge& edge : chain) {
      if (!edge.tail) return true;
      if (!visited_.contains(edge.tail)) visited_.resize(edge.tail.index() + 1);
      if (std::exchange(visited_[edge.tail], wire_) == wire_) return true;
    }
    return false;
  }

  static bool is_closed(std::span<const WireEdge> chain) {
    VertexId at = chain.back().head;
    return std::ranges::all_of(
        chain, [&](const WireEdge& edge) { return std::exchange(at, edge.head) == edge.tail; });
  }

  static gp_Pnt2d parameters_at(const WireEdge& edge, bool head, const TopoDS_Face& face) {
    double first = 0;
    double last = 0;
    const Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(edge.shape, face, first, last);
    if (curve.IsNull()) return {};
    return curve->Value(head == (edge.use.orientation == Orientation::forward) ? last : first);
  }

  /// Of the unused edges that leave the head of `from`, the one that goes on in the face's
  /// parameters: only those tell the two sides of a seam apart.
  static std::size_t successor(std::span<const WireEdge> by_tail, const std::vector<bool>& used,
                               const WireEdge& from, const TopoDS_Face& face) {
    const auto [first, last] =
        std::equal_range(by_tail.begin(), by_tail.end(), WireEdge{{}, from.head, {}, {}},
                         [](const WireEdge& a, const WireEdge& b) { return a.tail < b.tail; });
    std::size_t best = by_tail.size();
    double least = std::numeric_limits<double>::infinity();
    for (auto next = first; next != last; ++next) {
      const auto index = static_cast<std::size_t>(next - by_tail.begin());
      if (used[index]) continue;
      if (last - first == 1) return index;
      double gap = parameters_at(from, true, face).Distance(parameters_at(*next, false, face));
      if (next->use.edge == from.use.edge) gap += 1e-6;  // turn back only where nothing else fits
      if (best == by_tail.size() || gap < least) {
        least = gap;
        best = index;
      }
    }
    return best;
  }

  /// Hierholzer's walk, so that a loop which touches itself comes out as one circuit.
  static void walk(std::span<WireEdge> chain, const TopoDS_Face& face) {
    std::vector<WireEdge> by_tail(chain.begin(), chain.end());
    std::ranges::stable_sort(by_tail, {}, &WireEdge::tail);
    std::vector<VertexId> heads;
    heads.reserve(by_tail.size());
    for (const WireEdge& edge : by_tail) heads.push_back(edge.head);
    std::ranges::sort(heads);

    std::vector<bool> used(by_tail.size());
    auto out = chain.begin();
    for (const bool loose_ends_only : {true, false}) {
      for (std::size_t start = 0; start < by_tail.size(); ++start) {
        if (used[start] ||
            (loose_ends_only && std::ranges::binary_search(heads, by_tail[start].tail)))
          continue;
        const auto piece = out;
        used[start] = true;
        for (std::vector<std::size_t> path{start}; !path.empty();) {
          const std::size_t next = successor(by_tail, used, by_tail[path.back()], face);
          if (next == by_tail.size()) {
            *out++ = by_tail[path.back()];
            path.pop_back();
          } else {
            used[next] = true;
            path.push_back(next);
          }
        }
        std::reverse(piece, out);
      }
    }
  }

  IdArray<VertexId, std::uint32_t> visited_;
  std::uint32_t wire_ = 0;
};

}  // namespace breptopo::occt::detail
