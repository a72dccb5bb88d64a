#pragma once

#include <breptopo/detail/topology/solid_sides.hpp>
#include <breptopo/detail/topology/spatial_queries.hpp>

#include <span>
#include <vector>

namespace breptopo::detail {

/// The part of a face on one side of an edge. A bounding fin has one wing, and an internal fin two.
struct Wing {
  FinId fin;
  /// The side that looks toward the next wing round the edge: the front, for a forward fin.
  FaceSide leading;
  double angle = 0;      ///< in radians round the edge, from the first wing
  double curvature = 0;  ///< the curvature toward the next wing

  [[nodiscard]] FaceSide trailing() const { return {leading.face, opposite(leading.side)}; }
};

/// Returns the wings of an edge, in the order of its radial cycle.
std::vector<Wing> wings_of(const Topology& body, EdgeId edge);

/// Orders the wings round their edge: by angle, tangent ones by curvature, and coincident ones so
/// that the gap between them is void. Without geometry they stay as they are.
void sort_wings(std::vector<Wing>& wings, SpatialQueries& queries, const SolidSides& solid_sides);

/// Makes the radial cycle of an edge follow its wings. An internal fin stands at its forward wing,
/// and external fins come last.
void store_radial_order(Topology& body, EdgeId edge, std::span<const Wing> wings);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/radial_order.ipp>
#endif
