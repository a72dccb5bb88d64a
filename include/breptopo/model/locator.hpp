#pragma once

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/model/body.hpp>

#include <concepts>
#include <functional>
#include <limits>
#include <memory>
#include <utility>

namespace breptopo {

/// Finds where points lie in a body. Making one costs a pass over the faces; each question then
/// costs about the logarithm of their number, and more for each face that it comes near. It refers
/// to the body, which must outlive it.
class Locator {
 public:
  /// Fails if a face lacks geometry.
  static Result<Locator> make(const Body& body);
  static Result<Locator> make(const Body&& body) = delete;

  struct Nearest {
    FaceId face;  ///< null if no face is within reach
    Vec3 point = Vec3::Zero();
    double distance = std::numeric_limits<double>::infinity();
  };

  [[nodiscard]] Nearest nearest_face(const Vec3& point,
                                     double reach = std::numeric_limits<double>::infinity()) const;

  /// The region that holds a point, or null if it is within `tolerance` of a face or not finite.
  [[nodiscard]] RegionId region_at(const Vec3& point, double tolerance = Tolerances().linear) const;

  [[nodiscard]] const FaceDomain& domain(FaceId face) const;

  /// Calls `visit(face)` for every face that meets the box, and maybe for some that come near.
  template <std::invocable<FaceId> Visit>
  void for_each_face_near(const Box& box, Visit visit) const {
    visit_faces_near(box, [&](FaceId face) { visit(face); });
  }

 private:
  struct Index;

  explicit Locator(std::shared_ptr<const Index> index) : index_(std::move(index)) {}

  void visit_faces_near(const Box& box, const std::function<void(FaceId)>& visit) const;

  std::shared_ptr<const Index> index_;
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/locator/locator.ipp>
#endif
