#pragma once

// The loops in which a face goes right round an axis.

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/impl/recognition/strips.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace breptopo::detail::recognition {

/// A loop that winds round the z axis of a frame.
struct Rim {
  std::vector<MaximalEdgeId> edges = {};  ///< in ascending order
  Interval height = {};                   ///< the range of z
  Interval radius = {};                   ///< the range of the distance from the axis
  bool anticlockwise = false;             ///< seen from +z; on a hole's wall, this is the upper rim
};

/// Returns the rim that a loop is, if it winds round the z axis of a right-handed frame.
inline std::optional<Rim> rim_of(const Survey& survey, MaximalLoopId loop, const Frame& frame) {
  constexpr double max_turn = 0.2;  // finds the top of a slanted rim to half a percent
  std::optional<Rim> rim;
  double winding = 0;
  for (const FinId fin : survey.maximal.fins(loop)) {
    const EdgeId edge = survey.body.edge(fin);
    if (survey.body.is_degenerate(edge)) continue;
    const Curve& curve = survey.body.curve(edge);
    if (!curve) return std::nullopt;
    const double sense = survey.body.orientation(fin) == Orientation::forward ? 1 : -1;
    std::optional<double> last;
    for (const double t : sample_parameters(curve, survey.body.interval(edge), max_turn)) {
      const Vec3 local = frame.local(point_at(curve, t));
      const double angle = std::atan2(local.y(), local.x());
      const double radius = std::hypot(local.x(), local.y());
      if (last) winding += sense * shortest_offset(angle - *last, full_turn);
      last = angle;
      if (!rim) rim = Rim{{}, {local.z(), local.z()}, {radius, radius}};
      rim->height = hull(rim->height, {local.z(), local.z()});
      rim->radius = hull(rim->radius, {radius, radius});
    }
  }
  // A loop through the apex of a cone winds by a part of a turn.
  constexpr double max_shortfall = 0.1;
  if (std::abs(winding) < full_turn - max_shortfall) return std::nullopt;
  rim->anticlockwise = winding > 0;
  survey.add_edges(loop, rim->edges);
  sort_unique(rim->edges);
  const auto has_two_faces = [&](MaximalEdgeId edge) {
    return static_cast<bool>(survey.joint(edge).faces[0]);
  };
  if (rim->edges.empty() || !std::ranges::all_of(rim->edges, has_two_faces)) return std::nullopt;
  return rim;
}

/// Returns the rims of a face.
inline std::vector<Rim> rims_of(const Survey& survey, MaximalFaceId face, const Frame& frame) {
  std::vector<Rim> rims;
  for (const MaximalLoopId loop : survey.maximal.loops(face))
    if (std::optional<Rim> rim = rim_of(survey, loop, frame)) rims.push_back(std::move(*rim));
  return rims;
}

/// Returns whether a surface is a plane, cylinder, cone, sphere or torus that turning about the z
/// axis of a frame leaves in place. Its own axis may be `slack` away, at the height `z`.
inline bool is_coaxial(const Surface& surface, const Frame& frame, double z, double slack) {
  const Vec3 centre = frame.point(0, 0, z);
  const auto is_parallel = [&](const Frame& own) {
    return own.z.cross(frame.z).norm() < max_sampled_tilt;
  };
  const auto shares_axis = [&](const Frame& own) {
    return is_parallel(own) && (centre - own.origin).cross(own.z).norm() <= slack;
  };
  if (const auto* plane = surface.get_if<Plane>()) return is_parallel(plane->frame);
  if (const auto* cylinder = surface.get_if<Cylinder>()) return shares_axis(cylinder->frame);
  if (const auto* cone = surface.get_if<Cone>()) return shares_axis(cone->frame);
  if (const auto* torus = surface.get_if<Torus>()) return shares_axis(torus->frame);
  const auto* sphere = surface.get_if<Sphere>();
  return sphere != nullptr && (sphere->frame.origin - centre).cross(frame.z).norm() <= slack;
}

/// Returns the share of a rim at which the surface turns away from the hole, and so opens.
inline double open_share(const Survey& survey, MaximalFaceId face, const Rim& rim) {
  double total = 0;
  double open = 0;
  for (const MaximalEdgeId edge : rim.edges) {
    const Joint& joint = survey.joint(edge);
    total += joint.length;
    if (joint.convexity == Convexity::mixed) open += joint.convex_share * joint.length;
    if (joint.convexity == Convexity::convex) open += joint.length;
    if (joint.convexity != Convexity::smooth) continue;
    // A tangent neighbour opens unless it curls in, by more than a spline's noise.
    constexpr double max_curl = 1e-2;
    const std::vector<Sample> beyond = survey.samples(survey.neighbour(face, edge), edge);
    const auto curls_in = [&](const Sample& at) {
      return at.curvature * rim.radius.high > max_curl;
    };
    if (std::ranges::none_of(beyond, curls_in)) open += joint.length;
  }
  return open / total;
}

}  // namespace breptopo::detail::recognition
