#pragma once

// A piece that only lacks faces has the regions of its source, joined where those faces were. So
// it needs no geometry to find them.

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/topology/body_queries.hpp>
#include <breptopo/detail/topology/shells.hpp>
#include <breptopo/impl/extract/extracted_piece.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Returns the regions of the source, in sets that no face of the piece keeps apart.
inline DisjointSets::Numbering joined_regions(const Topology& source, const ExtractedPiece& piece) {
  DisjointSets regions(source.regions().size());
  const auto open = [&](IdRange<FaceId> missing) {
    for (const FaceId face : missing) {
      regions.join(source.region({face, Side::back}).index(),
                   source.region({face, Side::front}).index());
    }
  };
  FaceId next(0);
  for (const IdRange<FaceId> run : piece.faces.runs())
    open({std::exchange(next, *run.end()), run.front()});
  open({next, *source.faces().end()});
  return std::move(regions).number();
}

/// The space of a piece, in which the region at each face side is known from the source.
class InheritedSpace : public BodyQueries {
 public:
  InheritedSpace(const Topology& source, const ExtractedPiece& piece,
                 std::span<const std::uint32_t> sets)
      : BodyQueries(piece.body) {
    regions_.reserve(2 * piece.faces.size());
    piece.faces.for_each([&](FaceId face) {
      for (const Side side : {Side::back, Side::front})
        regions_.push_back(sets[source.region({face, side}).index()]);
    });
  }

  std::span<const std::uint32_t> known_regions() override { return regions_; }

 private:
  std::vector<std::uint32_t> regions_;
};

/// Fills the shell tables for connected faces that enclose nothing.
inline void make_open_sheet(Tables& tables) {
  const ShellId shell = tables.shells.push_back({infinite_region});
  tables.region_shells.append(shell);
  tables.shell_edges.add_list();
  FaceSide* side = tables.shell_sides.add_blank_list(2 * tables.faces.size()).data();
  for (const FaceId face : tables.faces.ids()) {
    tables.faces[face].shells = {shell, shell};
    *side++ = {face, Side::back};
    *side++ = {face, Side::front};
  }
}

/// Fills the region and shell tables of a piece.
inline void find_regions(const Topology& source, ExtractedPiece& piece, bool reshapes_faces,
                         bool is_connected_shell) {
  // Inheriting regions costs a pass over the source, which does not pay for a piece that is
  // smaller by more than this factor.
  constexpr std::size_t max_size_ratio = 16;
  // A reshaped face may have lost a hole, which can close off a new region.
  if (reshapes_faces || max_size_ratio * piece.faces.size() < source.faces().size()) {
    BodyQueries space(piece.body);
    return make_regions(piece.body, space, {}, true);
  }
  const DisjointSets::Numbering sets = joined_regions(source, piece);
  if (sets.count == 1 && is_connected_shell) return make_open_sheet(Access::tables(piece.body));
  InheritedSpace space(source, piece, sets.set_of);
  make_regions(piece.body, space, {}, true);
}

}  // namespace breptopo::detail::extraction
