#pragma once

// Sweep, spin and thicken all make two layers of the same topology, and join them: a wall grows
// from an edge, and a rail from a vertex. They differ only in the geometry that they plan.

#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <cstdint>
#include <optional>

namespace breptopo::detail::sweeping {

/// Which parameter of a wall's surface is its edge's own, the other being that of its rails.
enum class EdgeRuns : std::uint8_t { unknown, along_u, along_v };

struct Wall {
  Surface surface = {};
  bool reversed = false;  ///< its own normal opposes (the edge's tangent) × (the way it grows)
  EdgeRuns edge_runs = EdgeRuns::unknown;
};

struct EdgePlan {
  bool moves = false;   ///< it has a copy of its own in the far layer
  bool stays = false;   ///< it is in the near layer
  int wall_sense = 0;   ///< 0 for no wall, and -1 if the wall is turned round
  bool on_rim = false;  ///< just one of its faces grows
  Wall wall = {};
};

struct VertexPlan {
  bool moves = false;
  bool stays = false;
  bool has_rail = false;
  BoundedCurve rail = {};
};

struct Plan {
  explicit Plan(const Topology& body)
      : senses(body.faces().size(), 0),
        edges(body.edges().size()),
        vertices(body.vertices().size()) {}

  /// 1 for a face that grows out of its front, -1 out of its back, and 0 for one that stays.
  IdArray<FaceId, int> senses;
  IdArray<EdgeId, EdgePlan> edges;
  IdArray<VertexId, VertexPlan> vertices;
  bool extends = false;  ///< the faces belong to a solid, so they leave no cap behind
  bool closed = false;   ///< a full turn, which has neither layer
  double reach = 0;      ///< the last parameter of every rail, for walls that know `edge_runs`
};

inline BoundedCurve piece_of(const Body& body, EdgeId edge) {
  return {body.curve(edge), body.interval(edge)};
}

/// The wall on `surface` whose normal at `point` is to be about `normal`.
Wall wall_facing(Surface surface, const Vec3& point, const Vec3& normal);

/// The wall that a piece of a planar figure grows without leaving its plane.
inline Wall flat_wall(const Vec3& point, const Vec3& tangent, const Vec3& way) {
  return {Plane{Frame::about(point, tangent.cross(way), tangent)}};
}

/// The first edge or face that lacks geometry, as an error.
std::optional<Error> missing_geometry_of(const Body& body);

/// Decides what becomes of an edge, from the senses of its faces. With `partitions`, a wall also
/// grows between two faces.
Result<EdgePlan> plan_edge(const Body& body, EdgeId edge, const Plan& plan, bool partitions);

/// Decides what becomes of each vertex, once that is known of the edges.
void plan_vertices(const Body& body, Plan& plan);

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/plan.ipp>
#endif
