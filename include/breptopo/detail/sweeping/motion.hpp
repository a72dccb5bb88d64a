#pragma once

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/sweeping/lateral_surface.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo::detail::sweeping {

/// A translation along a line, or a rotation about it, by a positive amount.
struct Motion {
  Line axis;
  double amount = 0;
  bool turns = false;

  /// Returns whether the motion is a full turn.
  [[nodiscard]] bool is_closed() const { return turns && amount == full_turn; }
  /// Returns whether the motion leaves a point in place, because it is on the axis of rotation.
  [[nodiscard]] bool fixes(const Vec3& point, double tolerance) const {
    return turns && query::radial_offset(axis, point).norm() <= tolerance;
  }
  [[nodiscard]] Vec3 velocity(const Vec3& point) const {
    return turns ? Vec3(axis.direction.cross(point - axis.origin)) : axis.direction;
  }
  /// Returns the transform from the start of the motion to its end.
  [[nodiscard]] Placement placement() const;
  /// Returns the path of a point, which must not be on the axis of rotation.
  [[nodiscard]] BoundedCurve path(const Vec3& point) const;
  /// Returns the surface that a piece of a curve sweeps in this motion.
  [[nodiscard]] LateralSurface lateral(const BoundedCurve& piece,
                                       const Tolerances& tolerances) const {
    return turns ? spun_lateral(piece, axis, tolerances)
                 : swept_lateral(piece, axis.direction, tolerances);
  }
};

/// Returns whether the faces of a sheet lie in one plane. Such a sheet cannot run into itself,
/// since a line or circle of the motion passes through a plane just once in each direction.
bool is_flat_sheet(const Body& body, const Motion& motion, const Tolerances& tolerances);

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/motion.ipp>
#endif
