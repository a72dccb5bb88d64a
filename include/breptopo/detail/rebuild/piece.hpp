#pragma once

#include <breptopo/model/body.hpp>

#include <array>
#include <vector>

namespace breptopo::detail::rebuilding {

/// One use of a face of the source in a piece.
struct PieceFace {
  FaceId face;
  bool turned = false;
  /// The solid region of the source that each side of the copy bounds, or null for void.
  std::array<RegionId, 2> solids = {};

  /// Returns the side of the source's face that becomes this side of the copy.
  [[nodiscard]] FaceSide origin(Side side) const { return {face, turned ? opposite(side) : side}; }
};

/// Holds the entities of a body that are to make another body, with all that lies beneath them.
struct Piece {
  std::vector<PieceFace> faces;
  std::vector<EdgeId> edges;
  std::vector<VertexId> vertices;

  /// Adds a face with the material that it has on either side.
  void add(const Topology& body, FaceId face, bool turned = false) {
    PieceFace& added = faces.emplace_back(PieceFace{face, turned});
    for (const Side side : {Side::back, Side::front}) {
      const RegionId region = body.region(added.origin(side));
      if (body.is_solid(region)) added.solids[static_cast<std::size_t>(side)] = region;
    }
  }

  /// Adds the wire-frame edges and the acorn of a shell.
  void add_loose(const Topology& body, ShellId shell) {
    edges.insert(edges.end(), body.wire_edges(shell).begin(), body.wire_edges(shell).end());
    if (body.acorn(shell)) vertices.push_back(body.acorn(shell));
  }
};

}  // namespace breptopo::detail::rebuilding
