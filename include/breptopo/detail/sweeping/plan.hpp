#pragma once

// Sweep, spin and thicken all make two layers of the same topology, the base and the top, and join
// them. An edge generates a lateral face, and a vertex a lateral edge. The three operations differ
// only in the geometry that they plan.

#include <breptopo/core/result.hpp>
#include <breptopo/detail/sweeping/lateral_surface.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

namespace breptopo::detail::sweeping {

/// Tells what becomes of one edge.
struct EdgePlan {
  bool moves = false;     ///< whether it has a separate copy in the top layer
  bool stays = false;     ///< whether it is in the base layer
  int lateral_sense = 0;  ///< 1, or -1 for a reversed lateral face, or 0 for none
  bool on_rim = false;    ///< whether just one of its faces moves
  LateralSurface lateral = {};
};

/// Tells what becomes of one vertex.
struct VertexPlan {
  bool moves = false;  ///< whether it has a separate copy in the top layer
  bool stays = false;  ///< whether it is in the base layer
  bool has_lateral_edge = false;
  BoundedCurve lateral_edge = {};
};

/// Tells what becomes of each face, edge and vertex of the body that is swept.
struct SweepPlan {
  explicit SweepPlan(const Topology& body)
      : senses(body.faces().size(), 0),
        edges(body.edges().size()),
        vertices(body.vertices().size()) {}

  /// The side to which each face moves: 1 for its front, -1 for its back, and 0 if it stays.
  IdArray<FaceId, int> senses;
  IdArray<EdgeId, EdgePlan> edges;
  IdArray<VertexId, VertexPlan> vertices;
  bool extends = false;  ///< whether the faces belong to a solid, and so leave no cap behind
  bool closed = false;   ///< whether the motion is a full turn, which has neither layer
  double reach = 0;      ///< the last parameter of the lateral edges, where `edge_runs` is known
};

/// Returns the curve and the interval of an edge.
inline BoundedCurve piece_of(const Body& body, EdgeId edge) {
  return {body.curve(edge), body.interval(edge)};
}

/// Decides what becomes of an edge, from the senses of its faces. With `partitions`, an edge
/// between two faces also generates a lateral face.
Result<EdgePlan> plan_edge(const Body& body, EdgeId edge, const SweepPlan& plan, bool partitions);

/// Decides what becomes of each vertex, once that is known of the edges.
void plan_vertices(const Body& body, SweepPlan& plan);

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/plan.ipp>
#endif
