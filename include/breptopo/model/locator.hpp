#pragma once

#include <breptopo/model/detail/face_tree.hpp>
#include <breptopo/model/detail/proximity/reach_tree.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo {

/// Finds where points lie in a body. Making one costs a pass over the faces; each question then
/// costs about the logarithm of their number, and more for each face that it comes near. It refers
/// to the body, which must outlive it.
class Locator {
 public:
  /// Fails if a face lacks geometry.
  static Result<Locator> make(const Body& body) {
    Locator locator(body);
    if (locator.tree_.failure()) return *locator.tree_.failure();
    locator.sort_slender_faces();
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
    const auto offer = [&](std::uint32_t index) {
      const Vec3 closest = domain(FaceId(index)).closest_point(point);
      const double distance = (closest - point).norm();
      if (distance <= reach && distance < best.distance) best = {FaceId(index), closest, distance};
    };
    if (slender_ && point.allFinite()) {
      const double width =
          tree_.boxes().bounds().diagonal().norm() / static_cast<double>(body_->faces().size());
      const double close = std::min(width, reach);
      std::ranges::for_each(slender_->near(detail::proximity::reach_of(point, close)), offer);
      if (std::min(reach, best.distance) <= close) return best;
    }
    tree_.boxes().for_each(
        [&](const Box& box) {
          return box.exteriorDistance(point) <= std::min(reach, best.distance);
        },
        offer);
    return best;
  }

  /// The region that holds a point, or null if it is within `tolerance` of a face or not finite.
  [[nodiscard]] RegionId region_at(const Vec3& point,
                                   double tolerance = Tolerances().linear) const {
    if (!point.allFinite() || nearest_face(point, tolerance).face) return {};
    const auto parts_nothing = [&](FaceId face) {
      return body_->region({face, Side::back}) == body_->region({face, Side::front});
    };
    const std::vector<detail::Crossing> crossings =
        tree_.crossings(point, parts_nothing, [&](const Line& ray, auto visit) {
          if (!slender_) return tree_.for_each_along(ray, visit);
          const Box all = tree_.boxes().bounds();
          const Interval through{0, all.exteriorDistance(point) + all.diagonal().norm()};
          std::ranges::for_each(slender_->near(detail::proximity::reach_of(ray, through, 0)),
                                visit);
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

  /// Only if a ray would meet many boxes. The chance that it meets one goes by the box's area.
  void sort_slender_faces() {
    const auto area = [](const Box& box) {
      const Vec3 size = box.sizes();
      return size.x() * size.y() + size.y() * size.z() + size.z() * size.x();
    };
    double total = 0;
    for (const FaceId face : body_->faces()) total += area(tree_.box(face));
    if (body_->faces().empty() || total <= 16 * area(tree_.boxes().bounds())) return;
    std::vector<detail::proximity::Reach> reaches;
    reaches.reserve(body_->faces().size());
    for (const FaceId face : body_->faces())
      reaches.push_back(detail::proximity::reach_of(*body_, face, tree_.box(face), 0));
    slender_.emplace(reaches);
  }

  const Body* body_;
  detail::FaceTree tree_;
  std::optional<detail::proximity::ReachTree> slender_;
};

}  // namespace breptopo
