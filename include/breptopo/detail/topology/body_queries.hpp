#pragma once

#include <breptopo/detail/query/face_tree.hpp>
#include <breptopo/detail/topology/spatial_queries.hpp>
#include <breptopo/detail/trimming/moments.hpp>

#include <cmath>
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail {

/// The SpatialQueries of a body with the default geometry. Its face tree is costly and most bodies
/// never need it, so it is made on first use.
class BodyQueries : public SpatialQueries {
 public:
  explicit BodyQueries(const Body& body) : body_(body) {}

  FinSample sample(FinId fin, double share) override { return body_.sample(fin, share); }

  VolumeEstimate volume_term(FaceId face, FaceId anchor, bool exact) override {
    const std::optional<FaceDomain>& domain = tree().domain(face);
    if (!domain) return {NAN};
    const Vec3 origin = tree().centre(anchor);
    if (exact || body_.surface(face).get_if<Plane>()) return {domain->volume_term(origin)};
    const trimming::Moments moments = rough_moments(*domain);
    const double reach = (moments.centre - origin).norm() + std::sqrt(std::abs(moments.area));
    return {moments.volume_term(origin),
            trimming::rough_error * (std::abs(moments.area) * reach + std::abs(moments.flux)) / 3};
  }

  double volume_slack(FaceId face) override {
    const std::optional<FaceDomain>& domain = tree().domain(face);
    return domain ? domain->area() * default_tolerance : 0;
  }

  std::optional<std::vector<FaceId>> crossings(std::span<const Entity> from,
                                               const std::function<bool(FaceId)>& ignore) override {
    if (needs_missing_domain(ignore)) return std::nullopt;
    const std::optional<Vec3> origin = clear_point(from, ignore);
    if (!origin) return std::nullopt;
    std::vector<FaceId> faces;
    for (const Crossing& crossing : tree().crossings(*origin, ignore))
      faces.push_back(crossing.face);
    return faces;
  }

 private:
  const FaceTree& tree() {
    if (!tree_) tree_.emplace(body_);
    return *tree_;
  }

  /// Returns whether a face that is not ignored has no domain.
  bool needs_missing_domain(const std::function<bool(FaceId)>& ignore) {
    return tree().failure() && std::ranges::any_of(body_.faces(), [&](FaceId face) {
             return !tree().domain(face) && !ignore(face);
           });
  }

  /// Returns a point in one of the entities that touches no face that counts, or else any point in
  /// the first. Shells may be tangent or share parts of a surface, and a point there is on neither
  /// side.
  std::optional<Vec3> clear_point(std::span<const Entity> entities,
                                  const std::function<bool(FaceId)>& ignore) {
    // Each attempt tries a point in every entity, so few are made before any point is taken.
    constexpr int attempts = 6;
    for (int attempt = 0; attempt < attempts; ++attempt) {
      for (const Entity entity : entities) {
        std::optional<Vec3> point = point_within(entity, attempt);
        if (point && !tree().touches(*point, ignore)) return point;
      }
    }
    return point_within(entities.front(), 0);
  }

  /// Returns a point in a vertex, edge or face, which varies with the attempt.
  std::optional<Vec3> point_within(Entity entity, int attempt) {
    // Steps of the golden section spread the attempts evenly along an edge.
    constexpr double golden_step = 0.381966;
    const double share = std::fmod(off_centre_share + golden_step * attempt, 1.0);
    if (const auto vertex = entity.as<VertexId>()) return body_.point(vertex);
    if (const auto edge = entity.as<EdgeId>()) return point_on(body_, edge, share);
    const auto face = entity.as<FaceId>();
    if (const std::optional<FaceDomain>& domain = tree().domain(face)) {
      if (attempt == 0) return domain->point_at(domain->interior_parameters());
      // Later attempts aim away from the centre of the box, by its diagonal over this number.
      constexpr double offset_divisor = 4;
      const Box box = domain->box();
      return domain->closest_point(box.center() + box.diagonal().norm() / offset_divisor *
                                                      probe_direction(attempt));
    }
    if (body_.fins(face).empty()) return std::nullopt;
    return point_on(body_, body_.edge(body_.fins(face).front()), share);
  }

  const Body& body_;
  std::optional<FaceTree> tree_;
};

}  // namespace breptopo::detail
