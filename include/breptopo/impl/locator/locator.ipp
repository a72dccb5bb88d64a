#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/face_tree.hpp>
#include <breptopo/detail/spatial/bounding_volume_tree.hpp>
#include <breptopo/model/locator.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo {

/// The search structures of a Locator, which its copies share.
struct Locator::Index {
  explicit Index(const Body& indexed) : body(indexed), tree(indexed) {
    if (tree.failure()) return;
    // The chance that a ray meets a box is in proportion to its area.
    const auto area = [](const Box& box) {
      const Vec3 size = box.sizes();
      return size.x() * size.y() + size.y() * size.z() + size.z() * size.x();
    };
    // Up to this many boxes met by a typical ray, tighter bounds cost more than they save.
    constexpr double max_boxes_per_ray = 16;
    double total = 0;
    for (const FaceId face : body.faces()) total += area(tree.box(face));
    if (body.faces().empty() || total <= max_boxes_per_ray * area(tree.boxes().bounds())) return;
    std::vector<detail::spatial::BoundingVolume> volumes;
    volumes.reserve(body.faces().size());
    for (const FaceId face : body.faces())
      volumes.push_back(detail::spatial::bounding_volume_of(body, face, tree.box(face), 0));
    tight_tree.emplace(volumes);
  }

  const Body& body;
  detail::FaceTree tree;
  /// Tighter bounds, which are made only if a ray would meet many boxes.
  std::optional<detail::spatial::BoundingVolumeTree> tight_tree;
};

BREPTOPO_INLINE Result<Locator> Locator::make(const Body& body) {
  auto index = std::make_shared<const Index>(body);
  if (index->tree.failure()) return *index->tree.failure();
  return Locator(std::move(index));
}

BREPTOPO_INLINE const FaceDomain& Locator::domain(FaceId face) const {
  return *index_->tree.domain(face);
}

BREPTOPO_INLINE void Locator::visit_faces_near(const Box& box,
                                               const std::function<void(FaceId)>& visit) const {
  index_->tree.boxes().for_each_meeting(box, [&](std::uint32_t index) { visit(FaceId(index)); });
}

BREPTOPO_INLINE Locator::Nearest Locator::nearest_face(const Vec3& point, double reach) const {
  Nearest best;
  const auto offer = [&](std::uint32_t index) {
    const Vec3 closest = domain(FaceId(index)).closest_point(point);
    const double distance = (closest - point).norm();
    if (distance <= reach && distance < best.distance) best = {FaceId(index), closest, distance};
  };
  if (index_->tight_tree && point.allFinite()) {
    const double width = index_->tree.boxes().bounds().diagonal().norm() /
                         static_cast<double>(index_->body.faces().size());
    const double close = std::min(width, reach);
    std::ranges::for_each(
        index_->tight_tree->candidates(detail::spatial::bounding_volume_of(point, close)), offer);
    if (std::min(reach, best.distance) <= close) return best;
  }
  index_->tree.boxes().for_each(
      [&](const Box& box) { return box.exteriorDistance(point) <= std::min(reach, best.distance); },
      offer);
  return best;
}

BREPTOPO_INLINE RegionId Locator::region_at(const Vec3& point, double tolerance) const {
  if (!point.allFinite() || nearest_face(point, tolerance).face) return {};
  const auto is_within_one_region = [&](FaceId face) {
    return index_->body.region({face, Side::back}) == index_->body.region({face, Side::front});
  };
  const std::vector<detail::Crossing> crossings =
      index_->tree.crossings(point, is_within_one_region, [&](const Line& ray, auto visit) {
        if (!index_->tight_tree) return index_->tree.for_each_along(ray, visit);
        const Box all = index_->tree.boxes().bounds();
        const Interval through{0, all.exteriorDistance(point) + all.diagonal().norm()};
        std::ranges::for_each(
            index_->tight_tree->candidates(detail::spatial::bounding_volume_of(ray, through, 0)),
            visit);
      });
  if (crossings.empty()) return infinite_region;
  // Coincident faces come in no order. But the ray leaves each region as often as it enters it,
  // except the one that it starts in.
  std::map<RegionId, int> balance{{infinite_region, 1}};
  for (const detail::Crossing& crossing : crossings) {
    ++balance[index_->body.region({crossing.face, crossing.entered})];
    --balance[index_->body.region({crossing.face, opposite(crossing.entered)})];
  }
  std::erase_if(balance, [](const auto& entry) { return entry.second == 0; });
  if (balance.size() == 1) return balance.begin()->first;
  return index_->body.region({crossings.front().face, crossings.front().entered});
}

}  // namespace breptopo
