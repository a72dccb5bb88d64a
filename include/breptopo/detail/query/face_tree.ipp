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
  double near = 0;
  double far = std::numeric_limits<double>::infinity();
  for (int axis = 0; axis < 3; ++axis) {
    const double a = (box.min()[axis] - ray.origin[axis]) / ray.direction[axis];
    const double b = (box.max()[axis] - ray.origin[axis]) / ray.direction[axis];
    near = std::max(near, std::min(a, b));
    far = std::min(far, std::max(a, b));
  }
  return near <= far;
}

BREPTOPO_INLINE Vec3 probe_direction(int attempt) {
  const double height = 2 * std::fmod(0.7137 + 0.6180339887 * attempt, 1.0) - 1;
  const double turn = 0.9241 + 4.7431 * attempt;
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

BREPTOPO_INLINE int FaceTree::cross(const Line& ray, FaceId face,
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
