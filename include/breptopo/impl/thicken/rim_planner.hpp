#pragma once

#include <breptopo/detail/geometry/spline_fit.hpp>
#include <breptopo/detail/sweeping/plan.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/impl/thicken/offset_edge.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::sweeping {

/// Returns the simplest surface that holds an edge's two layers and the straight lines between
/// their ends, or nothing. `normal` is that of the edge's face, at the middle of the edge.
inline std::optional<LateralSurface> lateral_between(const BoundedCurve& base,
                                                     const BoundedCurve& top, const Vec3& normal,
                                                     double tolerance,
                                                     const Tolerances& tolerances) {
  const auto holds = [&](const LateralSurface& lateral) {
    const auto on = [&](const Vec3& point) {
      return distance_to(lateral.surface, point) <= tolerance;
    };
    return !defect_of(lateral.surface) && on((base.at(0) + top.at(0)) / 2) &&
           on((base.at(1) + top.at(1)) / 2) && std::ranges::all_of(probe_shares, [&](double share) {
             return on(base.at(share)) && on(top.at(share));
           });
  };
  const Vec3 middle = base.at(0.5);
  const Vec3 tangent = tangent_at(base.curve, base.interval.at(0.5));
  const Vec3 across = top.at(0.5) - middle;
  if (LateralSurface flat = planar_lateral(middle, tangent, across); holds(flat)) return flat;
  const Curve simple = simplest_curve(base, tolerances);
  if (const auto* circle = simple.get_if<Circle>()) {
    const Vec3 top_point = point_at(top.curve, parameter_of(top.curve, middle, top.interval));
    const Line axis{circle->frame.origin, circle->frame.z};
    const Surface round = spun_lateral(line_segment(middle, top_point), axis, tolerances).surface;
    if (LateralSurface lateral = lateral_facing(round, middle, tangent.cross(across));
        holds(lateral))
      return lateral;
  }
  if (!simple.get_if<Line>()) {
    LateralSurface swept = swept_lateral(base, normal, tolerances);
    swept.edge_runs = EdgeRuns::unknown;
    if (holds(swept)) return swept;
  }
  const auto fit = geo::fit_splines(
      {[&](double share) { return base.at(share); }, [&](double share) { return top.at(share); }},
      fit_share * tolerances.linear);
  if (!fit) return std::nullopt;
  return LateralSurface{geo::ruled_between(fit->front(), fit->back())};
}

/// Plans the lateral faces that close the gap between two layers of a sheet, along its rim.
inline Result<SweepPlan> plan_rim(const Body& base, const Body& top, const Tolerances& tolerances) {
  SweepPlan plan(base);
  std::ranges::fill(plan.senses, 1);
  for (const EdgeId edge : base.edges()) {
    Result<EdgePlan> made = plan_edge(base, edge, plan, false);
    if (!made) return made.error();
    if (made->lateral_sense != 0) {
      const std::optional<LateralSurface> lateral = lateral_between(
          piece_of(base, edge), piece_of(top, edge), base.sample(base.fin(edge), 0.5).normal,
          surface_gap_share * tolerances.linear + base.tolerance(edge), tolerances);
      if (!lateral)
        return Error{ErrorCode::unsupported, "an edge of the rim is not smooth", {edge}};
      made->lateral = *lateral;
    }
    plan.edges[edge] = *std::move(made);
  }
  plan_vertices(base, plan);
  for (const VertexId vertex : base.vertices()) {
    VertexPlan& made = plan.vertices[vertex];
    if (!made.has_lateral_edge) continue;
    made.lateral_edge = line_segment(base.point(vertex), top.point(vertex));
    // A flat ring needs no seam.
    made.has_lateral_edge = std::ranges::any_of(base.edges(vertex), [&](EdgeId edge) {
      const EdgePlan& rim = plan.edges[edge];
      return rim.lateral_sense != 0 &&
             (base.start(edge) != base.end(edge) || !rim.lateral.surface.get_if<Plane>());
    });
  }
  return plan;
}

}  // namespace breptopo::detail::sweeping
