#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/fans.hpp>

#include <algorithm>
#include <cstdint>
#include <span>

namespace breptopo::detail {

BREPTOPO_INLINE FanCounter::Fans FanCounter::at(VertexId vertex) {
  std::uint32_t face_count = 0;
  ++visit_;
  const auto slot = [&](FaceId face) {
    if (slots_[face].first != visit_) slots_[face] = {visit_, face_count++};
    return slots_[face].second;
  };
  joints_.clear();
  open_.clear();
  for (const std::span<const EdgeId> edges : {body_.edges(vertex), body_.marked_edges(vertex)}) {
    for (const EdgeId edge : edges) {
      for (const FinId fin : body_.fins(edge)) {
        const std::uint32_t own = slot(body_.face(fin));
        joints_.emplace_back(own, slot(body_.face(body_.radial(fin))));
        if (!body_.is_degenerate(edge) && wing_count(body_, edge) == 1) open_.push_back(own);
      }
    }
  }
  for (const LoopId loop : body_.loops(vertex)) slot(body_.face(loop));

  DisjointSets sets(face_count);
  auto count = static_cast<int>(face_count);
  for (const auto& [a, b] : joints_) count -= sets.join(a, b) ? 1 : 0;
  for (std::uint32_t& face : open_) face = sets.find(face);
  sort_ascending(open_);
  return {count, count - static_cast<int>(std::unique(open_.begin(), open_.end()) - open_.begin())};
}

BREPTOPO_INLINE bool is_manifold_at(const Topology& body, VertexId vertex, FanCounter& counter) {
  const auto is_wire = [&](EdgeId edge) { return body.is_wire(edge); };
  const auto wires = std::ranges::count_if(body.edges(vertex), is_wire) +
                     2 * std::ranges::count_if(body.marked_edges(vertex), is_wire);
  const FanCounter::Fans fans = counter.at(vertex);
  if (fans.count == 0) return wires <= 2;
  return wires == 0 && (fans.count == 1 || fans.closed == 0);
}

}  // namespace breptopo::detail
