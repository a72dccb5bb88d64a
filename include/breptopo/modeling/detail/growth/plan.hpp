#pragma once

// Sweep, spin and thicken all make two layers of the same topology, and join them: a wall grows
// from an edge, and a rail from a vertex. They differ only in the geometry that they plan.

#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/modeling/detail/growth/curve_search.hpp>

#include <cstdint>
#include <optional>

namespace breptopo::detail::growth {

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
inline Wall wall_facing(Surface surface, const Vec3& point, const Vec3& normal) {
  const bool reversed = normal_at(surface, parameters_of(surface, point)).dot(normal) < 0;
  return {std::move(surface), reversed};
}

/// The wall that a piece of a planar figure grows without leaving its plane.
inline Wall flat_wall(const Vec3& point, const Vec3& tangent, const Vec3& way) {
  return {Plane{Frame::about(point, tangent.cross(way), tangent)}};
}

/// The first edge or face that lacks geometry, as an error.
inline std::optional<Error> missing_geometry_of(const Body& body) {
  for (const FaceId face : body.faces()) {
    if (!body.surface(face))
      return Error{ErrorCode::missing_geometry, "a face has no surface", {face}};
  }
  for (const EdgeId edge : body.edges()) {
    if (!body.curve(edge) && !body.is_degenerate(edge))
      return Error{ErrorCode::missing_geometry, "an edge has no curve", {edge}};
  }
  return std::nullopt;
}

/// Decides what becomes of an edge, from the senses of its faces. With `partitions`, a wall also
/// grows between two faces.
inline Result<EdgePlan> plan_edge(const Body& body, EdgeId edge, const Plan& plan,
                                  bool partitions) {
  EdgePlan made;
  made.moves = made.stays = !plan.extends;
  int count = 0;
  int sum = 0;
  for (const FinId fin : body.fins(edge)) {
    const int sense = plan.senses[body.face(fin)];
    (sense == 0 ? made.stays : made.moves) = true;
    if (sense == 0 || !is_bounding(body.orientation(fin))) continue;
    ++count;
    sum += body.orientation(fin) == Orientation::forward ? sense : -sense;
  }
  if (body.is_degenerate(edge)) return made;
  if (count > 2) return Error{ErrorCode::unsupported, "an edge has more than two faces", {edge}};
  if (count == 2 && sum != 0) {
    return Error{ErrorCode::self_intersection,
                 "the sheet folds over the direction of motion at an edge",
                 {edge}};
  }
  made.on_rim = count == 1;
  made.wall_sense = sum;
  if (body.is_wire(edge) || (partitions && count == 2 && !body.is_seam(edge))) made.wall_sense = 1;
  return made;
}

/// Decides what becomes of each vertex, once that is known of the edges.
inline void plan_vertices(const Body& body, Plan& plan) {
  for (const VertexId vertex : body.vertices()) {
    VertexPlan& made = plan.vertices[vertex];
    made.moves = made.stays = !plan.extends;
    made.has_rail = bool(body.shell(vertex));
    for (const auto edges : {body.edges(vertex), body.marked_edges(vertex)}) {
      for (const EdgeId edge : edges) {
        made.moves = made.moves || plan.edges[edge].moves;
        made.stays = made.stays || plan.edges[edge].stays;
      }
    }
    for (const EdgeId edge : body.edges(vertex))
      made.has_rail = made.has_rail || plan.edges[edge].wall_sense != 0;
    for (const LoopId loop : body.loops(vertex))
      (plan.senses[body.face(loop)] == 0 ? made.stays : made.moves) = true;
  }
}

}  // namespace breptopo::detail::growth
