#pragma once

#include <breptopo/detail/imprinting/spanning.hpp>
#include <breptopo/detail/query/contact.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <cmath>
#include <optional>
#include <set>

namespace breptopo::detail::moving {

inline Error blocked(std::vector<Entity> entities) {
  std::erase(entities, Entity());
  return {ErrorCode::self_intersection, "the move would run through other faces",
          std::move(entities)};
}

/// Something with a point strictly inside the prism that a planar domain sweeps. This finds what
/// the prism would swallow whole, which crosses no face.
inline Entity first_within(const Body& body, const FaceDomain& base, const Vec3& path,
                           double tolerance) {
  const Vec3 origin = base.point_at(base.interior_parameters());
  const Vec3 way = path.normalized();
  const auto is_within = [&](const Vec3& point, double slack) {
    const double height = way.dot(point - origin);
    return height > slack && height < path.norm() - slack &&
           base.classify(Vec3(point - height * way), slack) == PointLocation::inside;
  };
  for (const EdgeId edge : body.edges()) {
    if (is_within(point_on(body, edge, 0.4371), 2 * (tolerance + body.tolerance(edge))))
      return edge;
  }
  for (const VertexId vertex : body.vertices()) {
    if (is_within(body.point(vertex), 2 * (tolerance + body.tolerance(vertex)))) return vertex;
  }
  for (const FaceId face : body.faces()) {
    if (!body.loops(face).empty()) continue;
    const Result<FaceDomain> domain = face_domain(body, face);
    if (domain && is_within(domain->point_at(domain->interior_parameters()), tolerance))
      return face;
  }
  return {};
}

/// A neighbour that lies back to back with one of `faces`, which leaves no thickness between them.
inline std::optional<query::Contact> fold_at(const Body& body, const std::set<FaceId>& faces) {
  for (const FaceId face : faces) {
    for (const FinId fin : body.fins(face)) {
      const FinId other = mate(body, fin);
      if (!other) continue;
      const FinSample own = body.sample(fin, 0.4371);
      const FinSample beyond = body.sample(other, 0.4371);
      if (own.normal.dot(beyond.normal) < -1 + 1e-10 &&
          std::abs(own.curvature + beyond.curvature) <= 1e-6 * std::abs(own.curvature) + 1e-12) {
        return query::Contact{face, body.face(other), point_on(body, body.edge(fin), 0.4371)};
      }
    }
  }
  return std::nullopt;
}

}  // namespace breptopo::detail::moving
