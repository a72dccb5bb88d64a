#pragma once

#include <breptopo/detail/topology/check_numbers.hpp>
#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/detail/trimming/moments.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <optional>
#include <string>

namespace breptopo::detail {

/// Checks that every point, curve and surface can be evaluated.
inline void check_defects(const Body& body, FaultList& out) {
  const std::size_t earlier = out.faults.size();
  const auto report = [&](std::string_view what, Entity entity) {
    out.add(FaultKind::invalid_geometry, what, {entity});
  };
  const auto check_piece = [&](const Curve& curve, Interval interval, EdgeId edge) {
    if (!curve) return;
    if (const std::optional<std::string_view> defect = defect_of(curve)) report(*defect, edge);
    if (!std::isfinite(interval.length()) || interval.length() <= 0)
      report("an edge's interval is empty or not finite", edge);
  };
  for (const EdgeId edge : body.edges()) {
    check_piece(body.curve(edge), body.interval(edge), edge);
    if (body.is_degenerate(edge) && body.curve(edge)) report("a degenerate edge has a curve", edge);
  }
  for (const FaceId face : body.faces()) {
    if (!body.surface(face)) continue;
    if (const auto defect = defect_of(body.surface(face))) report(*defect, face);
  }
  for (const FinId fin : Access::geometry(body).traces.stored_ids())
    check_piece(body.trace(fin).uv, body.trace(fin).interval, body.edge(fin));
  if (out.faults.size() == earlier) check_numbers(body, out);
}

/// Returns `what`, followed by the size of the gap and the size allowed.
inline std::string describe_gap(std::string_view what, double gap, double allowed) {
  std::array<char, 64> numbers{};
  std::snprintf(numbers.data(), numbers.size(), " by %.3g, where %.3g is allowed", gap, allowed);
  return std::string(what) + numbers.data();
}

/// Returns the widest gap allowed at a point: a stored tolerance, the caller's, and room for
/// rounding.
inline double allowance(double tolerance, const Vec3& at, const Tolerances& tolerances) {
  // The relative error of an evaluated point: some tens of units in the last place.
  constexpr double relative_rounding = 1e-14;
  return tolerance + tolerances.linear + relative_rounding * at.norm();
}

/// Checks that the vertices of an edge lie on its curve, and that a ring closes.
inline void check_edge_ends(const Body& body, EdgeId edge, const Tolerances& tolerances,
                            FaultList& out) {
  if (!body.curve(edge)) return;
  const auto check = [&](VertexId vertex, double parameter) {
    const Vec3 point = point_at(body.curve(edge), parameter);
    const double gap = (point - (vertex ? body.point(vertex) : point_on(body, edge, 0))).norm();
    const double stored = std::max(body.tolerance(edge), vertex ? body.tolerance(vertex) : 0);
    const double allowed = allowance(stored, point, tolerances);
    if (gap <= allowed) return;
    if (vertex) {
      out.add(FaultKind::vertex_off_curve, describe_gap("a vertex misses its curve", gap, allowed),
              {vertex, edge});
    } else {
      out.add(FaultKind::vertex_off_curve, describe_gap("a ring fails to close", gap, allowed),
              {edge});
    }
  };
  if (body.start(edge)) check(body.start(edge), body.interval(edge).low);
  if (body.end(edge) || body.is_ring(edge)) check(body.end(edge), body.interval(edge).high);
  for (const Mark& mark : body.marks(edge)) {
    if (mark.orientation == Orientation::internal) check(mark.vertex, mark.parameter);
  }
}

/// Checks at a few points that a fin's edge lies on its face's surface.
inline void check_fin_on_surface(const Body& body, FinId fin, const Tolerances& tolerances,
                                 FaultList& out) {
  const EdgeId edge = body.edge(fin);
  const FaceId face = body.face(fin);
  const Surface& surface = body.surface(face);
  if (!body.curve(edge) || !surface) return;
  const Trace& trace = body.trace(fin);
  // Importers commonly measure an edge's tolerance at 22 equal steps, and fitted curves stray a
  // little further between them, so the samples are some of those steps.
  constexpr double step_count = 22;
  constexpr std::array sampled_steps{0, 5, 11, 17, 22};
  for (const int step : sampled_steps) {
    const double share = step / step_count;
    const Vec3 point = point_on(body, edge, share);
    const double gap =
        trace.uv
            ? (point - point_at(surface, point_at(trace.uv, trace.interval.at(share)).head<2>()))
                  .norm()
            : distance_to(surface, point);
    const double allowed =
        allowance(std::max(body.tolerance(edge), body.tolerance(face)), point, tolerances);
    if (!(gap <= allowed)) {
      return out.add(FaultKind::edge_off_surface,
                     describe_gap("an edge misses its face", gap, allowed), {edge, face});
    }
  }
}

/// Checks the vertices that no curve ties to a face: isolated ones, and those of degenerate edges.
inline void check_points_on_surfaces(const Body& body, const Tolerances& tolerances,
                                     FaultList& out) {
  const auto check = [&](VertexId vertex, FaceId face, double gap, double stored) {
    const double allowed =
        allowance(std::max({stored, body.tolerance(vertex), body.tolerance(face)}),
                  body.point(vertex), tolerances);
    if (gap <= allowed) return;
    out.add(FaultKind::edge_off_surface, describe_gap("a vertex misses its face", gap, allowed),
            {vertex, face});
  };
  for (const LoopId loop : Access::tables(body).loop_vertices.stored_ids()) {
    const VertexId vertex = body.vertex(loop);
    const Surface& surface = body.surface(body.face(loop));
    if (vertex && surface && body.orientation(loop) == Orientation::internal)
      check(vertex, body.face(loop), distance_to(surface, body.point(vertex)), 0);
  }
  for (const FinId fin : Access::geometry(body).traces.stored_ids()) {
    const EdgeId edge = body.edge(fin);
    if (!body.is_degenerate(edge) || !body.start(edge)) continue;
    const Trace& trace = body.trace(fin);
    const Surface& surface = body.surface(body.face(fin));
    if (!trace.uv || !surface) continue;
    const Vec3 start = point_at(surface, point_at(trace.uv, trace.interval.low).head<2>());
    check(body.start(edge), body.face(fin), (start - body.point(body.start(edge))).norm(),
          body.tolerance(edge));
  }
}

/// Returns how far below zero rounding may put the volume of a crack between doubled faces.
inline double volume_slack(const Body& body, RegionId region) {
  double area = 0;
  for (const FaceSide side : body.sides(body.shells(region).front())) {
    if (const Result<FaceDomain> domain = face_domain(body, side.face)) area += domain->area();
  }
  return area * default_tolerance;
}

/// Checks that each face has an area, and each solid region a volume.
inline void check_measures(const Body& body, FaultList& out) {
  IdArray<RegionId, std::optional<Vec3>> origins(body.regions().size());  // each near its region
  IdArray<RegionId, double> volumes(body.regions().size());
  for (const FaceId face : body.faces()) {
    const RegionId behind = body.region({face, Side::back});
    const RegionId ahead = body.region({face, Side::front});
    const Result<FaceDomain> domain = face_domain(body, face);
    if (!domain && domain.error().code != ErrorCode::missing_geometry) {
      out.add(FaultKind::inverted_face,
              "the loops of a face do not keep a bounded area on their left", {face});
    }
    if (behind == ahead) continue;
    if (!domain) {
      volumes[behind] = volumes[ahead] = NAN;
      continue;
    }
    const trimming::Moments moments = full_moments(*domain);
    for (const RegionId region : {behind, ahead}) {
      if (!origins[region]) origins[region] = moments.centre;
      volumes[region] += (region == behind ? 1 : -1) * moments.volume_term(*origins[region]);
    }
  }
  for (const RegionId region : body.regions()) {
    if (region != infinite_region && volumes[region] < 0 &&
        -volumes[region] > volume_slack(body, region)) {
      out.add(FaultKind::inverted_solid, "a region is inside out",
              {region, body.sides(body.shells(region).front()).front().face});
    }
  }
}

/// Checks that the geometry meets where the topology says. It must have no defects, and the links
/// must be sound. Missing geometry is no fault.
inline void check_fit(const Body& body, const Tolerances& tolerances, FaultList& out) {
  for (const EdgeId edge : body.edges()) check_edge_ends(body, edge, tolerances, out);
  for (const FinId fin : body.fins()) check_fin_on_surface(body, fin, tolerances, out);
  check_points_on_surfaces(body, tolerances, out);
  const bool loops_are_sound = std::ranges::none_of(
      out.faults, [](const Fault& fault) { return fault.kind <= FaultKind::malformed_region; });
  if (loops_are_sound) check_measures(body, out);
}

}  // namespace breptopo::detail
