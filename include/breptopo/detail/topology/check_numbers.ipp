#pragma once

#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/geometry/defects.hpp>
#include <breptopo/detail/geometry/surface_fit.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/check_numbers.hpp>

#include <algorithm>
#include <cmath>
#include <string_view>

namespace breptopo::detail {

inline bool is_in_range(double number) { return geo::check_number(number) == nullptr; }

/// Returns whether an interval is safe to sample. It may be empty.
inline bool is_safe(Interval interval, const Curve& curve) {
  // A hyperbola grows exponentially. Within this parameter, squared coordinates stay finite.
  constexpr double max_hyperbola_parameter = 200;
  // Further from its own range, the parameter of a periodic curve loses too many digits.
  constexpr double max_periods_away = 1e6;
  // The cost of sampling grows with the turns of an interval, and a real edge has about one.
  constexpr double max_periods_long = 16;
  if (!is_in_range(interval.low) || !is_in_range(interval.high)) return false;
  if (!curve) return true;
  if (interval.low > interval.high) return false;
  if (curve.get_if<Line>()) return true;
  if (curve.get_if<Hyperbola>())
    return std::max(-interval.low, interval.high) < max_hyperbola_parameter;
  if (const auto* offset = curve.get_if<OffsetCurve>()) return is_safe(interval, offset->basis);
  if (const auto* lifted = curve.get_if<CurveOnSurface>()) {
    return is_safe(interval, lifted->uv) &&
           geo::coarse_steps(curve, interval).size() < geo::most_steps;
  }
  const auto [whole, periodic] = geo::range_of(curve);
  if (!std::isfinite(whole.length())) return true;
  const double slack = (periodic ? max_periods_away : 1) * whole.length();
  return interval.length() <= max_periods_long * whole.length() &&
         interval.low >= whole.low - slack && interval.high <= whole.high + slack;
}

BREPTOPO_INLINE void check_numbers(const Body& body, FaultList& out) {
  const auto require = [&](bool sound, std::string_view what, Entity entity) {
    if (!sound) out.add(FaultKind::invalid_geometry, what, {entity});
  };
  const auto check_tolerance = [&](auto id) {
    require(body.tolerance(id) >= 0 && is_in_range(body.tolerance(id)),
            "a tolerance is negative or not finite", id);
  };
  constexpr std::string_view unsafe =
      "an interval is not finite, runs backward, or reaches far beyond its curve";
  for (const VertexId vertex : body.vertices()) {
    require(geo::check_point(body.point(vertex)) == nullptr, "a point is not finite", vertex);
    check_tolerance(vertex);
  }
  for (const EdgeId edge : body.edges()) {
    require(is_safe(body.interval(edge), body.curve(edge)), unsafe, edge);
    check_tolerance(edge);
    for (const Mark& mark : body.marks(edge))
      require(is_in_range(mark.parameter), "the parameter of a mark is not finite", edge);
  }
  for (const FaceId face : body.faces()) check_tolerance(face);
  for (const FinId fin : Access::geometry(body).traces.stored_ids()) {
    const Trace& trace = body.trace(fin);
    require(!trace.uv || is_safe(trace.interval, trace.uv), unsafe, body.edge(fin));
  }
}

BREPTOPO_INLINE bool columns_fit_tables(const Body& body) {
  const GeometryTables<DefaultGeometry>& geometry = Access::geometry(body);
  const auto fits = [](auto ids, const auto& sparse, const auto&... dense) {
    return sparse.stored_ids().size() <= ids.size() && ((dense.size() == ids.size()) && ...);
  };
  return fits(body.vertices(), geometry.vertex_tolerances, geometry.points) &&
         fits(body.edges(), geometry.edge_tolerances, geometry.curves, geometry.intervals) &&
         fits(body.faces(), geometry.face_tolerances, geometry.surfaces, geometry.reversed) &&
         fits(body.fins(), geometry.traces);
}

}  // namespace breptopo::detail
