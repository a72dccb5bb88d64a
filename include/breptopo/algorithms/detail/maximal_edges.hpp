#pragma once

#include <breptopo/algorithms/detail/maximal_faces.hpp>
#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/core/detail/id_set.hpp>

#include <algorithm>
#include <cstdint>
#include <span>
#include <tuple>
#include <vector>

namespace breptopo::detail {

/// Joins the visible edges into maximal edges, and finds the vertices that end them. An edge is
/// visible if it borders a maximal face or is a wire-frame edge.
///
/// The visible edges are numbered from 0 here. Edge i has the ends 2i (its start) and 2i + 1.
template <BoundaryView View, class SameCurve>
class EdgeGrouper {
 public:
  EdgeGrouper(const View& view, const SameCurve& same_curve, const IdSet<EdgeId>& protected_edges,
              const IdSet<VertexId>& protected_vertices, MaximalTables& out)
      : view_(view),
        same_curve_(same_curve),
        protected_edges_(protected_edges),
        protected_vertices_(protected_vertices),
        out_(out) {}

  void run(std::span<const FinId> borders) {
    collect(borders);
    DisjointSets groups(edges_.size());
    pair_ends(groups);
    const std::vector<std::uint32_t> order = walk_chains(groups);
    store(std::move(groups).number(), order);
  }

 private:
  using Slot = Id<struct EdgeSlotTag>;
  static constexpr std::uint32_t unpaired = 0xffff'ffff;

  /// Lists the visible edges, and the maximal faces at each.
  void collect(std::span<const FinId> borders) {
    IdArray<EdgeId, std::uint8_t> visible(view_.edges().size());
    for (const FinId fin : borders) {
      const EdgeId edge = view_.edge(fin);
      const bool inside_one_face =
          view_.radial(fin) == fin && view_.orientation(fin) == Orientation::internal;
      if (!inside_one_face || protected_edges_.contains(edge)) visible[edge] = 1;
    }
    for (const EdgeId edge : view_.edges()) {
      if (visible[edge] != 0 || (!view_.fin(edge) && !view_.is_degenerate(edge))) [[unlikely]]
        edges_.push_back(edge);
    }
    faces_.reserve(edges_.size(), borders.size());
    for (const EdgeId edge : edges_) {
      const Slot slot = faces_.add_list();
      for (const FinId fin : RadialFins(view_, edge)) faces_.append(out_.of_face[view_.face(fin)]);
      std::ranges::sort(faces_[slot]);
    }
  }

  [[nodiscard]] VertexId vertex(std::uint32_t end) const {
    return end % 2 == 0 ? view_.start(edges_[end / 2]) : view_.end(edges_[end / 2]);
  }
  [[nodiscard]] std::span<const MaximalFaceId> faces(std::uint32_t end) const {
    return faces_[Slot(end / 2)];
  }

  /// Pairs the ends that meet at a vertex between the same maximal faces.
  void pair_ends(DisjointSets& groups) {
    partners_.assign(2 * edges_.size(), unpaired);
    auto ends_at = IdLists<VertexId, std::uint32_t>::gather(view_.vertices().size(), [&](auto add) {
      for (std::uint32_t end = 0; end < partners_.size(); ++end) {
        const VertexId at = vertex(end);
        if (at && !protected_vertices_.contains(at) &&
            !protected_edges_.contains(edges_[end / 2])) {
          add(at, end);
        }
      }
    });
    const auto by_faces = [&](std::uint32_t a, std::uint32_t b) {
      return std::ranges::lexicographical_compare(faces(a), faces(b)) ||
             (a < b && std::ranges::equal(faces(a), faces(b)));
    };
    for (const VertexId at : ends_at.ids()) {
      std::span<std::uint32_t> ends = ends_at[at];
      if (ends.size() < 2) continue;
      std::ranges::sort(ends, by_faces);
      while (!ends.empty()) {
        std::size_t alike = 1;
        while (alike < ends.size() && std::ranges::equal(faces(ends[0]), faces(ends[alike])))
          ++alike;
        if (alike == 2) {
          partners_[ends[0]] = ends[1];
          partners_[ends[1]] = ends[0];
        } else if (faces(ends[0]).size() > 1) {  // a crossing; wire and laminar edges end there
          for (const std::uint32_t end : ends.first(alike)) groups.join(ends[0] / 2, end / 2);
          for (const std::uint32_t end : ends.first(alike - alike % 2))
            crossing_ends_.push_back(end);
        }
        ends = ends.subspan(alike);
      }
    }
  }

  /// Follows the pairs in both directions from each edge. Where edges must share a curve and do
  /// not, it separates them. Returns, chain by chain, the end by which each edge is entered.
  std::vector<std::uint32_t> walk_chains(DisjointSets& groups) {
    std::vector<std::uint32_t> order;
    std::vector<bool> walked(edges_.size());
    for (std::uint32_t seed = 0; seed < edges_.size(); ++seed) {
      if (walked[seed]) continue;
      walked[seed] = true;
      const bool needs_curve = faces(2 * seed).size() < 2;
      const auto extend = [&](std::uint32_t exit, bool backward) {
        for (std::uint32_t entry = partners_[exit]; entry != unpaired; entry = partners_[exit]) {
          if (walked[entry / 2]) return;
          if (needs_curve && !same_curve_(edges_[seed], edges_[entry / 2])) {
            partners_[exit] = partners_[entry] = unpaired;
            return;
          }
          walked[entry / 2] = true;
          groups.join(seed, entry / 2);
          exit = entry ^ 1U;
          order.push_back(backward ? exit : entry);
        }
      };
      const auto first = static_cast<std::ptrdiff_t>(order.size());
      extend(2 * seed, true);
      std::reverse(order.begin() + first, order.end());
      order.push_back(2 * seed);
      extend(2 * seed + 1, false);
    }
    return order;
  }

  /// Writes the maximal edges, and a maximal vertex for each end that has no partner.
  void store(const DisjointSets::Numbering& groups, std::span<const std::uint32_t> order) {
    out_.of_edge.resize(view_.edges().size());
    out_.edges = IdLists<MaximalEdgeId, EdgeUse>::gather(groups.count, [&](auto add) {
      for (const std::uint32_t entry : order) {
        const MaximalEdgeId group(groups.set_of[entry / 2]);
        out_.of_edge[edges_[entry / 2]] = group;
        add(group,
            {edges_[entry / 2], entry % 2 == 0 ? Orientation::forward : Orientation::reversed});
      }
    });
    for (const std::uint32_t end : crossing_ends_) partners_[end] = end;
    out_.of_vertex.resize(view_.vertices().size());
    for (std::uint32_t end = 0; end < partners_.size(); ++end) {
      const VertexId at = vertex(end);
      if (at && partners_[end] == unpaired && !out_.of_vertex[at]) {
        out_.of_vertex[at] = out_.vertices.push_back(at);
      }
    }
  }

  const View& view_;
  const SameCurve& same_curve_;
  const IdSet<EdgeId>& protected_edges_;
  const IdSet<VertexId>& protected_vertices_;
  MaximalTables& out_;
  std::vector<EdgeId> edges_;
  IdLists<Slot, MaximalFaceId> faces_;  // sorted, one per fin
  std::vector<std::uint32_t> partners_;
  std::vector<std::uint32_t> crossing_ends_;
};

}  // namespace breptopo::detail
