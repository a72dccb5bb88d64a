#pragma once

#include <breptopo/detail/imprinting/loop_domains.hpp>
#include <breptopo/detail/query/contact.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <cmath>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::moving {

/// Returns the error for a move that other faces block. Null entities are left out.
inline Error blocked(std::vector<Entity> entities) {
  std::erase(entities, Entity());
  return {ErrorCode::self_intersection, "the move would run through other faces",
          std::move(entities)};
}

/// Returns an entity with a point strictly inside the prism that a planar domain sweeps, or null.
/// This finds entities that lie wholly in the prism, and so cross no face.
inline Entity first_within(const Body& body, const FaceDomain& base, const Vec3& path,
                           double tolerance) {
  // An entity on the boundary of the prism, and that boundary, may each be off by a tolerance.
  constexpr double slack_factor = 2;
  const Vec3 origin = base.point_at(base.interior_parameters());
  const Vec3 way = path.normalized();
  const auto is_within = [&](const Vec3& point, double slack) {
    const double height = way.dot(point - origin);
    return height > slack && height < path.norm() - slack &&
           base.classify(Vec3(point - height * way), slack) == PointLocation::inside;
  };
  for (const EdgeId edge : body.edges()) {
    if (is_within(point_on(body, edge, imprinting::off_centre_share),
                  slack_factor * (tolerance + body.tolerance(edge))))
      return edge;
  }
  for (const VertexId vertex : body.vertices()) {
    if (is_within(body.point(vertex), slack_factor * (tolerance + body.tolerance(vertex))))
      return vertex;
  }
  for (const FaceId face : body.faces()) {
    if (!body.loops(face).empty()) continue;
    const Result<FaceDomain> domain = face_domain(body, face);
    if (domain && is_within(domain->point_at(domain->interior_parameters()), tolerance))
      return face;
  }
  return {};
}

/// Returns a contact with a neighbour that lies back to back with one of `faces`, so that there is
/// no thickness between them.
inline std::optional<query::Contact> fold_at(const Body& body, const std::set<FaceId>& faces) {
  // Normals are opposite if their cosine is this close to -1, which is about 1e-5 radians.
  constexpr double cosine_slack = 1e-10;
  // Curvatures are equal within this share, or within the rounding of a flat face.
  constexpr double curvature_share = 1e-6;
  constexpr double flat_curvature = 1e-12;
  for (const FaceId face : faces) {
    for (const FinId fin : body.fins(face)) {
      const FinId other = mate(body, fin);
      if (!other) continue;
      const FinSample own = body.sample(fin, imprinting::off_centre_share);
      const FinSample beyond = body.sample(other, imprinting::off_centre_share);
      if (own.normal.dot(beyond.normal) < -1 + cosine_slack &&
          std::abs(own.curvature + beyond.curvature) <=
              curvature_share * std::abs(own.curvature) + flat_curvature) {
        return query::Contact{face, body.face(other),
                              point_on(body, body.edge(fin), imprinting::off_centre_share)};
      }
    }
  }
  return std::nullopt;
}

}  // namespace breptopo::detail::moving
