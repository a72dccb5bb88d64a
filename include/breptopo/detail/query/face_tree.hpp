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

/// Returns a unit direction for each attempt. The directions spread over the sphere, and none is
/// along anything that a designer would draw.
Vec3 probe_direction(int attempt);

/// A place where a ray passes through a face.
struct Crossing {
  FaceId face;
  double distance = 0;
  Side entered = Side::front;  ///< the side that the ray arrives at
};

/// Holds the domains of all faces of a body in a tree of boxes.
class FaceTree {
 public:
  /// Builds the tree. Faces that have no domain are left out, and `failure` gives the first error.
  explicit FaceTree(const Body& body);

  [[nodiscard]] const std::optional<Error>& failure() const { return failure_; }
  [[nodiscard]] const std::optional<FaceDomain>& domain(FaceId face) const {
    return domains_[face];
  }
  /// Returns the centre of a face's box, or the origin if the face has no domain.
  [[nodiscard]] Vec3 centre(FaceId face) const {
    return domains_[face] ? Vec3(box(face).center()) : Vec3(Vec3::Zero());
  }
  [[nodiscard]] const Box& box(FaceId face) const { return boxes_[face.index()]; }
  [[nodiscard]] const BoxTree<3>& boxes() const { return tree_; }

  /// Returns whether a point lies on a face that is not ignored.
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

  /// Returns the crossings of a ray from `origin` to infinity, nearest first. Rays are tried until
  /// one passes clear of all edges; if none does, the least doubtful one answers.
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

  /// Returns the same crossings, but finds the faces along a ray with `search` and not
  /// `for_each_along`.
  template <class Ignore, class Search>
  [[nodiscard]] std::vector<Crossing> crossings(const Vec3& origin, Ignore ignore,
                                                Search search) const {
    // The first ray is nearly always clear. This limits the cost for a point where none is.
    constexpr int attempts = 16;
    std::vector<Crossing> best;
    int fewest_doubts = std::numeric_limits<int>::max();
    for (int attempt = 0; attempt < attempts && fewest_doubts > 0; ++attempt) {
      const Line ray{origin, probe_direction(attempt)};
      std::vector<Crossing> found;
      int doubts = 0;
      search(ray, [&](std::uint32_t index) {
        if (!ignore(FaceId(index))) doubts += add_crossings(ray, FaceId(index), found);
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
  /// Adds the crossings of a ray with one face, and returns how many of them are doubtful.
  int add_crossings(const Line& ray, FaceId face, std::vector<Crossing>& found) const;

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
