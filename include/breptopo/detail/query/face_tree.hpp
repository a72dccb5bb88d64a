#pragma once

#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail {

bool ray_meets(const Line& ray, const Box& box);

/// Directions spread over the sphere, none of them along anything that a designer would draw.
Vec3 probe_direction(int attempt);

struct Crossing {
  FaceId face;
  double distance = 0;
  Side entered = Side::front;  ///< the side that the ray arrives at
};

/// The domains of all faces of a body, sorted in space.
class FaceTree {
 public:
  /// Faces that have no domain are left out, and the first is remembered in `failure`.
  explicit FaceTree(const Body& body);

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
  int cross(const Line& ray, FaceId face, std::vector<Crossing>& found) const;

  IdArray<FaceId, std::optional<FaceDomain>> domains_;
  IdArray<FaceId, double> tolerances_;
  std::vector<Box> boxes_;
  BoxTree<3> tree_;
  std::optional<Error> failure_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/face_tree.ipp>
#endif
