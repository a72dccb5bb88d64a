#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/link.hpp>
#include <breptopo/detail/topology/nesting.hpp>
#include <breptopo/detail/topology/shells.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// Fills the region and shell tables. Side sets, wire-frame edges and acorns are pieces of
/// boundary; those of one region that share a vertex are one shell.
class ShellMaker {
 public:
  ShellMaker(Topology& body, const SideSets& side_sets, Nesting& nesting)
      : body_(body), tables_(Access::tables(body)), side_sets_(side_sets), nesting_(nesting) {}

  void run() {
    for (const SideSetId set : side_sets_.all.ids()) piece_regions_.push_back(nesting_.region(set));
    place_wires();
    DisjointSets sets(piece_regions_.size());
    if (pieces_may_touch()) join_at_vertices(sets);
    shell_of_piece_ = std::move(sets).number().set_of;
    store_shells();
    store_regions();
  }

 private:
  /// Finds the region of each chain of wire-frame edges. A chain can change region only where it
  /// meets a face.
  void place_wires() {
    for (const EdgeId edge : body_.edges()) {
      if (body_.is_wire(edge)) wires_.push_back(edge);
    }
    if (wires_.empty()) return;
    DisjointSets chains(body_.edges().size());
    std::vector<EdgeId> met;
    for (const VertexId vertex : body_.vertices()) {
      bool on_face = false;
      met.clear();
      for_each_user(
          body_, vertex, [&](FaceId) { on_face = true; },
          [&](EdgeId edge) { met.push_back(edge); });
      if (on_face) continue;
      for (const EdgeId edge : met) chains.join(edge.index(), met.front().index());
    }
    piece_of_wire_.resize(body_.edges().size());
    for (const EdgeId edge : wires_) {
      const EdgeId first(chains.find(edge.index()));
      if (first == edge) {
        piece_of_wire_[edge] = piece_regions_.size();
        piece_regions_.push_back(nesting_.region_holding(edge));
      }
      piece_of_wire_[edge] = piece_of_wire_[first];
    }
  }

  /// Returns whether some region has more than one piece.
  [[nodiscard]] bool pieces_may_touch() const {
    std::vector<RegionId> regions = piece_regions_;
    sort_ascending(regions);
    return std::ranges::adjacent_find(regions) != regions.end();
  }

  void join_at_vertices(DisjointSets& sets) const {
    IdArray<RegionId, std::pair<VertexId, std::uint32_t>> latest(nesting_.regions().size());
    for (const VertexId vertex : body_.vertices()) {
      const auto meet = [&](std::uint32_t piece) {
        auto& [at, other] = latest[piece_regions_[piece]];
        if (at == vertex) sets.join(piece, other);
        at = vertex;
        other = piece;
      };
      for_each_user(
          body_, vertex,
          [&](FaceId face) {
            for (const Side side : {Side::back, Side::front})
              meet(side_sets_[{face, side}].index());
          },
          [&](EdgeId edge) { meet(piece_of_wire_[edge]); });
    }
  }

  void store_shells() {
    for (std::size_t piece = 0; piece < piece_regions_.size(); ++piece) {
      if (!tables_.shells.contains(shell(piece))) tables_.shells.push_back({piece_regions_[piece]});
    }
    for (const VertexId vertex : body_.vertices()) {
      if (!is_acorn(body_, vertex)) continue;
      const RegionId region = nesting_.region_holding(vertex);
      tables_.vertex_shells.set(vertex, tables_.shells.push_back({region, vertex}));
    }
    for (const FaceId face : body_.faces()) {
      tables_.faces[face].shells = {shell(side_sets_[{face, Side::back}].index()),
                                    shell(side_sets_[{face, Side::front}].index())};
    }
    for (const EdgeId edge : wires_) tables_.edge_shells.set(edge, shell(piece_of_wire_[edge]));

    tables_.shell_sides = IdLists<ShellId, FaceSide>::gather(tables_.shells.size(), [&](auto add) {
      for (const FaceId face : body_.faces()) {
        add(body_.shell({face, Side::back}), {face, Side::back});
        add(body_.shell({face, Side::front}), {face, Side::front});
      }
    });
    tables_.shell_edges = IdLists<ShellId, EdgeId>::gather(tables_.shells.size(), [&](auto add) {
      for (const EdgeId edge : wires_) add(body_.shell(edge), edge);
    });
  }

  void store_regions() {
    tables_.regions.resize(nesting_.regions().size());
    for (const SideSetId set : side_sets_.all.ids()) {
      const RegionId region = nesting_.region(set);
      if (side_sets_.all[set].owner != 0 && region != infinite_region) {
        tables_.regions[region].solid = true;
      }
    }
    const auto is_outer = [&](ShellId id) {
      const SideSetId enclosing = nesting_.enclosing_set(body_.region(id));
      return enclosing && shell(enclosing.index()) == id;
    };
    tables_.region_shells =
        IdLists<RegionId, ShellId>::gather(tables_.regions.size(), [&](auto add) {
          for (const bool outer : {true, false}) {
            for (const ShellId id : body_.shells()) {
              if (is_outer(id) == outer) add(body_.region(id), id);
            }
          }
        });
  }

  [[nodiscard]] ShellId shell(std::size_t piece) const { return ShellId(shell_of_piece_[piece]); }

  const Topology& body_;
  Tables& tables_;
  const SideSets& side_sets_;
  Nesting& nesting_;
  std::vector<EdgeId> wires_;
  IdArray<EdgeId, std::uint32_t> piece_of_wire_;
  std::vector<RegionId> piece_regions_;  // the side sets come first
  std::vector<std::uint32_t> shell_of_piece_;
};

BREPTOPO_INLINE void make_regions(Topology& body, SpatialQueries& queries,
                                  std::span<const FaceSide> filled, bool trust_declared) {
  const SideSets side_sets = trace_side_sets(body, queries, SolidSides(body, filled));
  Nesting nesting(body, side_sets, queries, trust_declared);
  ShellMaker(body, side_sets, nesting).run();
}

}  // namespace breptopo::detail
