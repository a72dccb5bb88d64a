#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/manifold_pieces.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::rebuilding {

/// Glues the sides that face each other across solid, so that the material decides how the faces
/// round a non-manifold edge pair up.
inline void glue_across_solid(const Topology& body, Gluing& gluing) {
  IdArray<RegionId, FinSide> waiting(body.regions().size());
  for (const EdgeId edge : body.edges()) {
    if (body.is_degenerate(edge)) continue;
    for (int round = 0; round < 2; ++round) {  // the second closes the cycle
      for (const FinId fin : body.fins(edge)) {
        if (!is_bounding(body.orientation(fin))) continue;
        const Side leading =
            body.orientation(fin) == Orientation::forward ? Side::front : Side::back;
        const RegionId behind = body.region({body.face(fin), opposite(leading)});
        const FinSide before = std::exchange(waiting[behind], {});
        if (body.is_solid(behind) && before.fin && body.edge(before.fin) == edge) {
          gluing.glue(before, {fin, opposite(leading)});
        }
        waiting[body.region({body.face(fin), leading})] = {fin, leading};
      }
    }
  }
}

BREPTOPO_INLINE void add_solid_pieces(const Topology& body, Gluing& gluing,
                                      std::vector<Piece>& pieces) {
  glue_across_solid(body, gluing);
  for (const RegionId region : body.regions()) {
    if (!body.is_solid(region)) continue;
    Piece& piece = pieces.emplace_back();
    for (const ShellId shell : body.shells(region)) {
      for (const FaceSide side : body.sides(shell)) {
        piece.faces.push_back({side.face, side.side == Side::front, {region, RegionId()}});
        if (body.region({side.face, opposite(side.side)}) != region) continue;
        for (const FinId fin : body.fins(side.face)) gluing.split_vertices(body.edge(fin));
        for (const LoopId loop : body.loops(side.face)) gluing.split(body.vertex(loop));
      }
    }
  }
}

/// Returns for each fin of a chosen face the fin that continues the sheet, if any. That is the
/// other half of a seam, or the only other fin. With `count_all`, faces that are not chosen break a
/// sheet too.
inline IdArray<FinId, FinId> sheet_partners(const Topology& body,
                                            const IdArray<FaceId, bool>& chosen, bool count_all) {
  IdArray<FinId, FinId> partners(body.fins().size());
  std::vector<FinId> fins;
  for (const EdgeId edge : body.edges()) {
    if (body.is_degenerate(edge)) continue;
    fins.clear();
    bool crowded = count_all && wing_count(body, edge) > 2;
    for (const FinId fin : body.fins(edge)) {
      if (!chosen[body.face(fin)]) continue;
      if (is_bounding(body.orientation(fin))) fins.push_back(fin);
      crowded = crowded || body.orientation(fin) == Orientation::internal;
    }
    const bool plain = fins.size() == 2 && !crowded;
    sort_ascending(fins);
    for (std::size_t i = 0; i + 1 < fins.size(); ++i) {
      if (!plain && body.face(fins[i]) != body.face(fins[i + 1])) continue;
      partners[fins[i]] = fins[i + 1];
      partners[fins[i + 1]] = fins[i];
      ++i;
    }
  }
  return partners;
}

BREPTOPO_INLINE void add_sheet_pieces(const Topology& body, const IdArray<FaceId, bool>& chosen,
                                      bool count_all, Gluing& gluing, std::vector<Piece>& pieces) {
  const IdArray<FinId, FinId> partners = sheet_partners(body, chosen, count_all);
  IdArray<FaceId, bool> reached(body.faces().size());
  IdArray<FaceId, Side> backs(body.faces().size(), Side::back);
  for (const FaceId first : body.faces()) {
    if (!chosen[first] || reached[first]) continue;
    std::vector<PieceFace>& faces = pieces.emplace_back().faces;
    faces.push_back({first});
    reached[first] = true;
    for (std::size_t done = 0; done < faces.size(); ++done) {
      const FaceId face = faces[done].face;
      for (const FinId fin : body.fins(face)) {
        const FinId other = partners[fin];
        if (!other) continue;
        const FaceId neighbour = body.face(other);
        const bool agree = body.orientation(fin) != body.orientation(other);
        const Side back = agree ? backs[face] : opposite(backs[face]);
        if (!reached[neighbour]) {
          reached[neighbour] = true;
          backs[neighbour] = back;
          faces.push_back({neighbour, back == Side::front});
        }
        if (backs[neighbour] == back) {
          gluing.glue({fin, backs[face]}, {other, back});
        } else {
          gluing.split_vertices(body.edge(fin));
        }
      }
    }
  }
}

BREPTOPO_INLINE void add_wire_pieces(const Topology& body, const Gluing& gluing,
                                     std::vector<Piece>& pieces) {
  DisjointSets chains(body.edges().size());
  for (const VertexId vertex : body.vertices()) {
    const std::span<const EdgeId> edges = body.edges(vertex);
    if (edges.size() == 2 && body.is_wire(edges[0]) && !gluing.is_split(vertex)) {
      chains.join(edges[0].index(), edges[1].index());
    }
  }
  IdArray<EdgeId, std::size_t> piece_of(body.edges().size());
  for (const EdgeId edge : body.edges()) {
    if (!body.is_wire(edge)) continue;
    const EdgeId first(chains.find(edge.index()));
    if (first == edge) {
      piece_of[edge] = pieces.size();
      pieces.emplace_back();
    }
    pieces[piece_of[first]].edges.push_back(edge);
  }
}

}  // namespace breptopo::detail::rebuilding
