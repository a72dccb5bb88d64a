#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/face_tree.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE bool ray_meets(const Line& ray, const Box& box) {
  double entry = 0;
  double leave = std::numeric_limits<double>::infinity();
  for (int axis = 0; axis < 3; ++axis) {
    const double a = (box.min()[axis] - ray.origin[axis]) / ray.direction[axis];
    const double b = (box.max()[axis] - ray.origin[axis]) / ray.direction[axis];
    entry = std::max(entry, std::min(a, b));
    leave = std::min(leave, std::max(a, b));
  }
  return entry <= leave;
}

BREPTOPO_INLINE Vec3 probe_direction(int attempt) {
  // The starts are arbitrary. The steps are no simple fractions of their periods, so that the
  // directions do not repeat.
  constexpr double first_height = 0.7137;
  constexpr double height_step = 0.6180339887;
  constexpr double first_turn = 0.9241;
  constexpr double turn_step = 4.7431;
  const double height = 2 * std::fmod(first_height + height_step * attempt, 1.0) - 1;
  const double turn = first_turn + turn_step * attempt;
  const double radius = std::sqrt(1 - height * height);
  return {radius * std::cos(turn), radius * std::sin(turn), height};
}

BREPTOPO_INLINE FaceTree::FaceTree(const Body& body) {
  std::vector<Box> boxes;
  for (const FaceId face : body.faces()) {
    Result<FaceDomain> domain = face_domain(body, face);
    double tolerance = body.tolerance(face);
    for (const FinId fin : body.fins(face)) {
      tolerance = std::max(tolerance, body.tolerance(body.edge(fin)));
    }
    tolerances_.push_back(tolerance);
    if (domain) {
      const Box box = domain->box();
      boxes.emplace_back(box.min().array() - tolerance, box.max().array() + tolerance);
      domains_.push_back(*std::move(domain));
    } else {
      if (!failure_) failure_ = domain.error();
      boxes.emplace_back();
      domains_.push_back(std::nullopt);
    }
  }
  tree_ = BoxTree<3>(boxes);
  boxes_ = std::move(boxes);
}

BREPTOPO_INLINE int FaceTree::add_crossings(const Line& ray, FaceId face,
                                            std::vector<Crossing>& found) const {
  const FaceDomain& domain = *domains_[face];
  int doubts = 0;
  for (const FaceHit& hit : domain.intersect(ray, tolerances_[face])) {
    if (hit.t <= 0) continue;
    doubts += hit.doubtful ? 1 : 0;
    const bool head_on = domain.normal_at(hit.uv).dot(ray.direction) < 0;
    found.push_back({face, hit.t, head_on ? Side::front : Side::back});
  }
  return doubts;
}

}  // namespace breptopo::detail
