#pragma once

#include <breptopo/detail/topology/claims.hpp>
#include <breptopo/detail/topology/space.hpp>

#include <span>
#include <vector>

namespace breptopo::detail {

/// One sheet of a face leaving an edge. An internal fin has two.
struct Wing {
  FinId fin;
  /// The side that looks toward the next wing round the edge: the front, for a forward fin.
  FaceSide leading;
  double angle = 0;
  double bend = 0;  ///< the curvature toward the next wing

  [[nodiscard]] FaceSide trailing() const { return {leading.face, opposite(leading.side)}; }
};

std::vector<Wing> wings_of(const Topology& body, EdgeId edge);

/// Orders the wings round their edge: by angle, tangent ones by bend, and coincident ones so that
/// the gap between them is void. Without geometry they stay as they are.
void sort_wings(std::vector<Wing>& wings, Space& space, const Claims& claims);

/// Makes the radial cycle of an edge follow its wings. An internal fin stands at its forward wing,
/// and external fins come last.
void store_radial_order(Topology& body, EdgeId edge, std::span<const Wing> wings);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/radial_order.ipp>
#endif
