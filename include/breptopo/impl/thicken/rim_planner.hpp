#pragma once

#include <breptopo/geometry/defect.hpp>
#include <breptopo/impl/thicken/offset_edge.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::sweeping {

/// The simplest surface that holds an edge's two layers and the straight lines between their ends.
/// `normal` is that of the edge's face, at its middle.
inline std::optional<Wall> wall_between(const BoundedCurve& near, const BoundedCurve& far,
                                        const Vec3& normal, double tolerance,
                                        const Tolerances& tolerances) {
  const auto holds = [&](const Wall& wall) {
    const auto on = [&](const Vec3& point) {
      return distance_to(wall.surface, point) <= tolerance;
    };
    return !defect_of(wall.surface) && on((near.at(0) + far.at(0)) / 2) &&
           on((near.at(1) + far.at(1)) / 2) && std::ranges::all_of(probe_shares, [&](double share) {
             return on(near.at(share)) && on(far.at(share));
           });
  };
  const Vec3 middle = near.at(0.5);
  const Vec3 tangent = tangent_at(near.curve, near.interval.at(0.5));
  const Vec3 across = far.at(0.5) - middle;
  if (Wall flat = flat_wall(middle, tangent, across); holds(flat)) return flat;
  const Curve simple = simplest_curve(near, tolerances);
  if (const auto* circle = simple.get_if<Circle>()) {
    const Vec3 far_point = point_at(far.curve, parameter_of(far.curve, middle, far.interval));
    const Line axis{circle->frame.origin, circle->frame.z};
    const Surface round = spun_wall(line_segment(middle, far_point), axis, tolerances).surface;
    if (Wall wall = wall_facing(round, middle, tangent.cross(across)); holds(wall)) return wall;
  }
  if (!simple.get_if<Line>()) {
    Wall swept = swept_wall(near, normal, tolerances);
    swept.edge_runs = EdgeRuns::unknown;
    if (holds(swept)) return swept;
  }
  const auto fit = fit_splines(
      {[&](double share) { return near.at(share); }, [&](double share) { return far.at(share); }},
      tolerances.linear / 16);
  if (!fit) return std::nullopt;
  return Wall{ruled_between(fit->front(), fit->back())};
}

/// Plans the walls that close the gap between two layers of a sheet, along its rim.
inline Result<Plan> plan_rim(const Body& near, const Body& far, const Tolerances& tolerances) {
  Plan plan(near);
  std::ranges::fill(plan.senses, 1);
  for (const EdgeId edge : near.edges()) {
    Result<EdgePlan> made = plan_edge(near, edge, plan, false);
    if (!made) return made.error();
    if (made->wall_sense != 0) {
      const std::optional<Wall> wall = wall_between(
          piece_of(near, edge), piece_of(far, edge), near.sample(near.fin(edge), 0.5).normal,
          tolerances.linear / 2 + near.tolerance(edge), tolerances);
      if (!wall) return Error{ErrorCode::unsupported, "an edge of the rim is not smooth", {edge}};
      made->wall = *wall;
    }
    plan.edges[edge] = *std::move(made);
  }
  plan_vertices(near, plan);
  for (const VertexId vertex : near.vertices()) {
    VertexPlan& made = plan.vertices[vertex];
    if (!made.has_rail) continue;
    made.rail = line_segment(near.point(vertex), far.point(vertex));
    // A flat ring needs no seam.
    made.has_rail = std::ranges::any_of(near.edges(vertex), [&](EdgeId edge) {
      const EdgePlan& rim = plan.edges[edge];
      return rim.wall_sense != 0 &&
             (near.start(edge) != near.end(edge) || !rim.wall.surface.get_if<Plane>());
    });
  }
  return plan;
}

}  // namespace breptopo::detail::sweeping
