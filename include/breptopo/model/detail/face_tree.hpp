#pragma once

#include <breptopo/core/detail/box_tree.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <vector>

namespace breptopo::detail {

inline bool ray_meets(const Line& ray, const Box& box) {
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

/// Directions spread over the sphere, none of them along anything that a designer would draw.
inline Vec3 probe_direction(int attempt) {
  const double height = 2 * std::fmod(0.7137 + 0.6180339887 * attempt, 1.0) - 1;
  const double turn = 0.9241 + 4.7431 * attempt;
  const double radius = std::sqrt(1 - height * height);
  return {radius * std::cos(turn), radius * std::sin(turn), height};
}

struct Crossing {
  FaceId face;
  double distance = 0;
  Side entered = Side::front;  ///< the side that the ray arrives at
};

/// The domains of all faces of a body, sorted in space.
class FaceTree {
 public:
  /// Faces that have no domain are left out, and the first is remembered in `failure`.
  explicit FaceTree(const Body& body) {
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

  [[nodiscard]] const std::optional<Error>& failure() const { return failure_; }
  [[nodiscard]] const std::optional<FaceDomain>& domain(FaceId face) const {
    return domains_[face];
  }
  [[nodiscard]] Vec3 centre(FaceId face) const {
    return domains_[face] ? Vec3(box(face).center()) : Vec3(Vec3::Zero());
  }
  [[nodiscard]] const Box& box(FaceId face) const { return boxes_[face.index()]; }
  [[nodiscard]] const BoxTree<3>& boxes() const { return tree_; }

  /// Whether a point lies on a face that is not ignored.
  template <class Ignore>
  [[nodiscard]] bool touches(const Vec3& point, Ignore ignore) const {
    bool found = false;
    tree_.for_each([&](const Box& box) { return !found && box.contains(point); },
                   [&](std::uint32_t index) {
                     const FaceId face(index);
                     found = !ignore(face) && domains_[face]->classify(point, tolerances_[face]) !=
                                                  PointLocation::outside;
                   });
    return found;
  }

  /// What a ray from `origin` to infinity crosses, nearest first. Rays are tried until one passes
  /// clear of all edges; if none does, the least doubtful one answers.
  template <class Ignore>
  [[nodiscard]] std::vector<Crossing> crossings(const Vec3& origin, Ignore ignore) const {
    return crossings(origin, ignore,
                     [&](const Line& ray, auto visit) { for_each_along(ray, visit); });
  }

  /// Calls `visit(index)` for each face whose box a ray meets.
  template <class Visit>
  void for_each_along(const Line& ray, Visit visit) const {
    tree_.for_each([&](const Box& box) { return ray_meets(ray, box); }, visit);
  }

  /// With another search in place of `for_each_along`.
  template <class Ignore, class Search>
  [[nodiscard]] std::vector<Crossing> crossings(const Vec3& origin, Ignore ignore,
                                                Search search) const {
    constexpr int attempts = 16;
    std::vector<Crossing> best;
    int fewest_doubts = std::numeric_limits<int>::max();
    for (int attempt = 0; attempt < attempts && fewest_doubts > 0; ++attempt) {
      const Line ray{origin, probe_direction(attempt)};
      std::vector<Crossing> found;
      int doubts = 0;
      search(ray, [&](std::uint32_t index) {
        if (!ignore(FaceId(index))) doubts += cross(ray, FaceId(index), found);
      });
      if (doubts < fewest_doubts) {
        fewest_doubts = doubts;
        best = std::move(found);
      }
    }
    std::ranges::sort(best, {}, &Crossing::distance);
    return best;
  }

 private:
  /// Returns the number of doubtful crossings.
  int cross(const Line& ray, FaceId face, std::vector<Crossing>& found) const {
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

  IdArray<FaceId, std::optional<FaceDomain>> domains_;
  IdArray<FaceId, double> tolerances_;
  std::vector<Box> boxes_;
  BoxTree<3> tree_;
  std::optional<Error> failure_;
};

}  // namespace breptopo::detail
