#pragma once

#include <breptopo/model/detail/face_tree.hpp>
#include <breptopo/model/detail/space.hpp>

#include <functional>
#include <optional>
#include <vector>

namespace breptopo::detail {

/// The Space of a body with the default geometry. Most bodies never ask for its costly part.
class BodySpace : public Space {
 public:
  explicit BodySpace(const Body& body) : body_(body) {}

  FinSample sample(FinId fin, double share) override { return body_.sample(fin, share); }

  std::optional<double> volume_term(FaceId face) override {
    const std::optional<FaceDomain>& domain = tree().domain(face);
    if (!domain) return std::nullopt;
    return domain->volume_term(tree().boxes().bounds().center());
  }

  std::optional<std::vector<FaceId>> crossings(Entity from,
                                               const std::function<bool(FaceId)>& ignore) override {
    if (unplaced_matters(ignore)) return std::nullopt;
    const std::optional<Vec3> origin = point_within(from);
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

  bool unplaced_matters(const std::function<bool(FaceId)>& ignore) {
    return tree().failure() && std::ranges::any_of(body_.faces(), [&](FaceId face) {
             return !tree().domain(face) && !ignore(face);
           });
  }

  std::optional<Vec3> point_within(Entity entity) {
    constexpr double share = 0.4371;
    if (const auto vertex = entity.as<VertexId>()) return body_.point(vertex);
    if (const auto edge = entity.as<EdgeId>()) return point_on(body_, edge, share);
    const auto face = entity.as<FaceId>();
    if (const std::optional<FaceDomain>& domain = tree().domain(face)) {
      return domain->point_at(domain->interior_parameters());
    }
    if (body_.fins(face).empty()) return std::nullopt;
    return point_on(body_, body_.edge(body_.fins(face).front()), share);
  }

  const Body& body_;
  std::optional<FaceTree> tree_;
};

}  // namespace breptopo::detail
