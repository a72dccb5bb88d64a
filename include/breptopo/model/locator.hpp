#pragma once

#include <breptopo/model/detail/face_tree.hpp>

#include <limits>
#include <map>
#include <utility>

namespace breptopo {

/// Finds where points lie in a body. Making one costs a pass over the faces; each question then
/// costs about the logarithm of their number. It refers to the body, which must outlive it.
class Locator {
 public:
  /// Fails if a face lacks geometry.
  static Result<Locator> make(const Body& body) {
    Locator locator(body);
    if (locator.tree_.failure()) return *locator.tree_.failure();
    return locator;
  }
  static Result<Locator> make(const Body&& body) = delete;

  struct Nearest {
    FaceId face;  ///< null if no face is within reach
    Vec3 point = Vec3::Zero();
    double distance = std::numeric_limits<double>::infinity();
  };

  [[nodiscard]] Nearest nearest_face(const Vec3& point,
                                     double reach = std::numeric_limits<double>::infinity()) const {
    Nearest best;
    tree_.boxes().for_each(
        [&](const Box& box) {
          return box.exteriorDistance(point) <= std::min(reach, best.distance);
        },
        [&](std::uint32_t index) {
          const Vec3 closest = domain(FaceId(index)).closest_point(point);
          const double distance = (closest - point).norm();
          if (distance <= reach && distance < best.distance)
            best = {FaceId(index), closest, distance};
        });
    return best;
  }

  /// The region that holds a point, or null if it is within `tolerance` of a face or not finite.
  [[nodiscard]] RegionId region_at(const Vec3& point,
                                   double tolerance = Tolerances().linear) const {
    if (!point.allFinite() || nearest_face(point, tolerance).face) return {};
    const std::vector<detail::Crossing> crossings = tree_.crossings(point, [&](FaceId face) {
      return body_->region({face, Side::back}) == body_->region({face, Side::front});
    });
    if (crossings.empty()) return infinite_region;
    // Coincident faces come in no order. But the ray leaves each region as often as it enters it,
    // save the one that it starts in.
    std::map<RegionId, int> balance{{infinite_region, 1}};
    for (const detail::Crossing& crossing : crossings) {
      ++balance[body_->region({crossing.face, crossing.entered})];
      --balance[body_->region({crossing.face, opposite(crossing.entered)})];
    }
    std::erase_if(balance, [](const auto& entry) { return entry.second == 0; });
    if (balance.size() == 1) return balance.begin()->first;
    return body_->region({crossings.front().face, crossings.front().entered});
  }

  [[nodiscard]] const FaceDomain& domain(FaceId face) const { return *tree_.domain(face); }

  /// Calls `visit(face)` for every face that meets the box, and maybe for some that come near.
  template <std::invocable<FaceId> Visit>
  void for_each_face_near(const Box& box, Visit visit) const {
    tree_.boxes().for_each_meeting(box, [&](std::uint32_t index) { visit(FaceId(index)); });
  }

 private:
  explicit Locator(const Body& body) : body_(&body), tree_(body) {}

  const Body* body_;
  detail::FaceTree tree_;
};

}  // namespace breptopo
