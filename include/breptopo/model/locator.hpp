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
  /// Returns the locator of a body. Fails if a face lacks geometry.
  static Result<Locator> make(const Body& body);
  /// A temporary body is refused, since the locator would outlive it.
  static Result<Locator> make(const Body&& body) = delete;

  /// The point of a body's faces that is nearest to a given point.
  struct Nearest {
    FaceId face;                ///< The face that holds it, or null if no face is within reach.
    Vec3 point = Vec3::Zero();  ///< The nearest point, if there is a face.
    /// The distance between the two points, or infinity if there is no face.
    double distance = std::numeric_limits<double>::infinity();
  };

  /// Returns the nearest point on any face that is no further away than `reach`.
  [[nodiscard]] Nearest nearest_face(const Vec3& point,
                                     double reach = std::numeric_limits<double>::infinity()) const;

  /// Returns the region that holds a point, or null if the point is within `tolerance` of a face or
  /// is not finite.
  [[nodiscard]] RegionId region_at(const Vec3& point, double tolerance = Tolerances().linear) const;

  /// Returns the stored domain of a face, which must exist.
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
