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

/// Fills the region and shell tables. Skins, wire-frame edges and acorns are pieces of boundary;
/// those of one region that share a vertex are one shell.
class ShellMaker {
 public:
  ShellMaker(Topology& body, const Skins& skins, Nesting& nesting)
      : body_(body), tables_(Access::tables(body)), skins_(skins), nesting_(nesting) {}

  void run() {
    for (const SkinId skin : skins_.all.ids()) piece_regions_.push_back(nesting_.region(skin));
    place_wires();
    DisjointSets sets(piece_regions_.size());
    if (pieces_may_touch()) join_at_vertices(sets);
    shell_of_piece_ = std::move(sets).number().set_of;
    store_shells();
    store_regions();
  }

 private:
  /// A chain of wire-frame edges can change region only where it meets a face.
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
            for (const Side side : {Side::back, Side::front}) meet(skins_[{face, side}].index());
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
      tables_.faces[face].shells = {shell(skins_[{face, Side::back}].index()),
                                    shell(skins_[{face, Side::front}].index())};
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
    for (const SkinId skin : skins_.all.ids()) {
      const RegionId region = nesting_.region(skin);
      if (skins_.all[skin].owner != 0 && region != infinite_region) {
        tables_.regions[region].solid = true;
      }
    }
    const auto is_outer = [&](ShellId id) {
      const SkinId enclosing = nesting_.enclosing_skin(body_.region(id));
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
  const Skins& skins_;
  Nesting& nesting_;
  std::vector<EdgeId> wires_;
  IdArray<EdgeId, std::uint32_t> piece_of_wire_;
  std::vector<RegionId> piece_regions_;  // the skins come first
  std::vector<std::uint32_t> shell_of_piece_;
};

BREPTOPO_INLINE void make_regions(Topology& body, Space& space, std::span<const FaceSide> filled,
                                  bool trust_claims) {
  const Skins skins = trace_skins(body, space, Claims(body, filled));
  Nesting nesting(body, skins, space, trust_claims);
  ShellMaker(body, skins, nesting).run();
}

}  // namespace breptopo::detail
