#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/import/wire_order.hpp>

#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

BREPTOPO_INLINE void WireOrder::sort(std::vector<WireEdge>& edges, const TopoDS_Face& face) {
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

BREPTOPO_INLINE bool WireOrder::revisits_a_vertex(std::span<const WireEdge> chain) {
  ++wire_;
  for (const WireEdge& edge : chain) {
    if (!edge.tail) return true;
    if (!visited_.contains(edge.tail)) visited_.resize(edge.tail.index() + 1);
    if (std::exchange(visited_[edge.tail], wire_) == wire_) return true;
  }
  return false;
}

BREPTOPO_INLINE bool WireOrder::is_closed(std::span<const WireEdge> chain) {
  VertexId at = chain.back().head;
  return std::ranges::all_of(
      chain, [&](const WireEdge& edge) { return std::exchange(at, edge.head) == edge.tail; });
}

BREPTOPO_INLINE gp_Pnt2d WireOrder::parameters_at(const WireEdge& edge, bool head,
                                                  const TopoDS_Face& face) {
  double first = 0;
  double last = 0;
  const Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(edge.shape, face, first, last);
  if (curve.IsNull()) return {};
  return curve->Value(head == (edge.use.orientation == Orientation::forward) ? last : first);
}

BREPTOPO_INLINE std::size_t WireOrder::successor(std::span<const WireEdge> by_tail,
                                                 const std::vector<bool>& used,
                                                 const WireEdge& from, const TopoDS_Face& face) {
  const auto [first, last] =
      std::equal_range(by_tail.begin(), by_tail.end(), WireEdge{{}, from.head, {}, {}},
                       [](const WireEdge& a, const WireEdge& b) { return a.tail < b.tail; });
  // This outweighs rounding, so the wire turns back along an edge only where nothing else fits.
  constexpr double turn_back_penalty = 1e-6;
  std::size_t best = by_tail.size();
  double least = std::numeric_limits<double>::infinity();
  for (auto next = first; next != last; ++next) {
    const auto index = static_cast<std::size_t>(next - by_tail.begin());
    if (used[index]) continue;
    if (last - first == 1) return index;
    double gap = parameters_at(from, true, face).Distance(parameters_at(*next, false, face));
    if (next->use.edge == from.use.edge) gap += turn_back_penalty;
    if (best == by_tail.size() || gap < least) {
      least = gap;
      best = index;
    }
  }
  return best;
}

BREPTOPO_INLINE void WireOrder::walk(std::span<WireEdge> chain, const TopoDS_Face& face) {
  std::vector<WireEdge> by_tail(chain.begin(), chain.end());
  std::ranges::stable_sort(by_tail, {}, &WireEdge::tail);
  std::vector<VertexId> heads;
  heads.reserve(by_tail.size());
  for (const WireEdge& edge : by_tail) heads.push_back(edge.head);
  breptopo::detail::sort_ascending(heads);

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

}  // namespace breptopo::occt::detail
