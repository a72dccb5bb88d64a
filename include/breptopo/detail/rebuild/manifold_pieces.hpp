#pragma once

#include <breptopo/detail/rebuild/gluing.hpp>
#include <breptopo/detail/rebuild/piece.hpp>

#include <vector>

namespace breptopo::detail::rebuilding {

/// Adds one piece per solid region. It holds the sides that look into the region, the outer shell
/// first.
void add_solid_pieces(const Topology& body, Gluing& gluing, std::vector<Piece>& pieces);

/// Adds one piece per connected sheet of chosen faces, turned to agree with its first face. A sheet
/// that has only one side is cut where the turned faces disagree. With `count_all`, faces that are
/// not chosen also count toward a non-manifold edge.
void add_sheet_pieces(const Topology& body, const IdArray<FaceId, bool>& chosen, bool count_all,
                      Gluing& gluing, std::vector<Piece>& pieces);

/// Adds one piece per chain of wire-frame edges between split vertices.
void add_wire_pieces(const Topology& body, const Gluing& gluing, std::vector<Piece>& pieces);

}  // namespace breptopo::detail::rebuilding

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/manifold_pieces.ipp>
#endif
