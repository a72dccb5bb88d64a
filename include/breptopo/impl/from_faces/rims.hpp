#pragma once

#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/detail/spatial/swept_box.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/model/entity_kinds.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

namespace breptopo::detail::rebuilding {

/// A closed chain of laminar edges, which runs anticlockwise about the normal of its surface.
struct Rim {
  std::vector<EdgeUse> uses;
  std::vector<Vec3> points = {};  ///< samples along the edges
  Surface surface = {};           ///< the surface of its cap
  double tolerance = 0;           ///< how far it may be from that surface

  /// Returns the largest distance from a sample of the rim to a surface.
  [[nodiscard]] double distance_from(const Surface& other) const {
    double most = 0;
    for (const Vec3& point : points) most = std::max(most, distance_to(other, point));
    return most;
  }
  /// Returns the normal of a surface at the rim's first sample.
  [[nodiscard]] Vec3 normal_of(const Surface& other) const {
    return normal_at(other, parameters_of(other, points.front()));
  }
  void reverse() {
    std::ranges::reverse(uses);
    for (EdgeUse& use : uses) use.orientation = opposite(use.orientation);
  }
  /// Returns the part of the surface that lies on the left of the rim.
  [[nodiscard]] Result<FaceDomain> disc(const Body& body) const {
    TrimmedSurface face{surface};
    std::vector<BoundaryPiece>& loop = face.loops.emplace_back();
    for (const auto& [edge, orientation] : uses) {
      loop.push_back(
          {body.curve(edge), body.interval(edge), orientation, {}, Vec3::Zero(), tolerance});
    }
    return FaceDomain::make(std::move(face));
  }
};

/// Returns the surfaces that may carry the cap of the rim through an edge, if no plane does.
using CapSurfaces = std::function<std::vector<Surface>(EdgeId)>;

inline Error rim_error(const Rim& rim, const char* message) {
  Error error{ErrorCode::unsupported, message};
  for (const EdgeUse use : rim.uses) error.entities.emplace_back(use.edge);
  return error;
}

/// Follows laminar edges from `first` until they close.
inline Result<Rim> follow_rim(const Body& body, EdgeId first,
                              const IdArray<EdgeId, bool>& laminar) {
  Rim rim{{{first}}};
  for (VertexId at = body.end(first); at;) {
    std::vector<EdgeId> met;
    for (const EdgeId edge : body.edges(at)) {
      if (laminar[edge]) met.push_back(edge);
    }
    if (met.size() != 2) return rim_error(rim, "an open rim ends, or touches another");
    const EdgeId next = met[0] == rim.uses.back().edge ? met[1] : met[0];
    if (next == first) break;
    const bool forward = body.start(next) == at;
    rim.uses.push_back({next, forward ? Orientation::forward : Orientation::reversed});
    at = forward ? body.end(next) : body.start(next);
  }
  return rim;
}

/// Sets the sample points and the tolerance of a rim.
inline void sample_rim(const Body& body, Rim& rim, const Tolerances& tolerances) {
  // The turn of the tangent per step, in radians. Less is slower, and finds smaller departures
  // from a surface.
  constexpr double max_turn = 0.2;
  for (const EdgeUse use : rim.uses) {
    const Curve& curve = body.curve(use.edge);
    std::vector<double> parameters = sample_parameters(curve, body.interval(use.edge), max_turn);
    if (use.orientation == Orientation::reversed) std::ranges::reverse(parameters);
    for (std::size_t i = 1; i < parameters.size(); ++i) {
      rim.points.push_back(point_at(curve, parameters[i - 1]));
      rim.points.push_back(point_at(curve, (parameters[i - 1] + parameters[i]) / 2));
    }
    rim.tolerance = std::max(rim.tolerance, body.tolerance(use.edge) + tolerances.linear);
  }
}

/// Gives a rim the plane of its vector area, and returns whether the rim lies in that plane.
inline bool fit_plane(Rim& rim) {
  const Vec3 origin = rim.points.front();
  Vec3 normal = Vec3::Zero();
  double length = 0;
  for (std::size_t i = 1; i < rim.points.size(); ++i) {
    normal += (rim.points[i - 1] - origin).cross(rim.points[i] - origin);
    length += (rim.points[i] - rim.points[i - 1]).norm();
  }
  if (normal.norm() <= length * rim.tolerance) return false;
  rim.surface = Plane{Frame::about(origin, normal)};
  return rim.distance_from(rim.surface) <= rim.tolerance;
}

/// Gives a rim a surface, and returns whether it lies on that and encloses a part of it. The rim is
/// turned to run round the smaller part.
inline bool fit_surface(const Body& body, Rim& rim, const Surface& surface) {
  if (!surface || rim.distance_from(surface) > rim.tolerance) return false;
  rim.surface = surface;
  const auto area = [&] {
    const Result<FaceDomain> disc = rim.disc(body);
    const double size = disc ? disc->area() : 0;
    return size > 0 ? size : std::numeric_limits<double>::infinity();
  };
  const double forward = area();
  rim.reverse();
  const double backward = area();
  if (forward < backward) rim.reverse();
  return std::isfinite(std::min(forward, backward));
}

/// Returns all rims of a body, each with a surface for its cap. The edges must have curves.
inline Result<std::vector<Rim>> find_rims(const Body& body, const CapSurfaces& surfaces,
                                          const Tolerances& tolerances) {
  IdArray<EdgeId, bool> laminar(body.edges().size());
  for (const EdgeId edge : body.edges()) laminar[edge] = edge_kind(body, edge) == EdgeKind::laminar;
  IdArray<EdgeId, bool> waiting = laminar;
  std::vector<Rim> rims;
  for (const EdgeId edge : body.edges()) {
    if (!waiting[edge]) continue;
    Result<Rim> rim = follow_rim(body, edge, laminar);
    if (!rim) return rim.error();
    sample_rim(body, *rim, tolerances);
    const auto fits = [&](const Surface& surface) { return fit_surface(body, *rim, surface); };
    if (!fit_plane(*rim) && std::ranges::none_of(surfaces(edge), fits)) {
      return rim_error(*rim, "an open rim encloses no part of a plane or of a neighbour's surface");
    }
    for (const EdgeUse use : rim->uses) waiting[use.edge] = false;
    rims.push_back(*std::move(rim));
  }
  return rims;
}

/// Returns the rims of each cap, as indices: first its outline, and then its holes.
inline Result<std::vector<std::vector<std::size_t>>> nest_rims(const Body& body,
                                                               const std::vector<Rim>& rims) {
  std::vector<FaceDomain> discs;
  std::vector<Box> boxes;
  for (const Rim& rim : rims) {
    Result<FaceDomain> domain = rim.disc(body);
    if (!domain) return rim_error(rim, "an open rim encloses no area");
    boxes.push_back(spatial::widened(domain->box(), rim.tolerance));
    discs.push_back(*std::move(domain));
  }
  const BoxTree<3> tree(boxes);
  std::vector<std::vector<std::size_t>> around(rims.size());
  for (std::size_t i = 0; i < rims.size(); ++i) {
    tree.for_each_meeting(discs[i].box(), [&](std::size_t j) {
      const double tolerance = std::max(rims[i].tolerance, rims[j].tolerance);
      if (j != i && rims[i].distance_from(rims[j].surface) <= tolerance &&
          discs[j].classify(rims[i].points.front(), tolerance) == PointLocation::inside) {
        around[i].push_back(j);
      }
    });
  }
  std::vector<std::vector<std::size_t>> caps(rims.size());
  for (std::size_t i = 0; i < rims.size(); ++i) {
    if (around[i].size() % 2 == 0) caps[i].push_back(i);
  }
  for (std::size_t i = 0; i < rims.size(); ++i) {
    if (around[i].size() % 2 == 0) continue;
    const std::size_t nearest =
        *std::ranges::max_element(around[i], {}, [&](std::size_t j) { return around[j].size(); });
    if (around[nearest].size() % 2 == 1) return rim_error(rims[i], "open rims cross each other");
    caps[nearest].push_back(i);
  }
  std::erase_if(caps, [](const std::vector<std::size_t>& cap) { return cap.empty(); });
  return caps;
}

}  // namespace breptopo::detail::rebuilding
