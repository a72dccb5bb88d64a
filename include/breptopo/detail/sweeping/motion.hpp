#pragma once

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/sweeping/plan.hpp>
#include <breptopo/geometry/analytic_form.hpp>

namespace breptopo::detail::sweeping {

/// The line or circle that a piece lies on, or else its own curve.
inline Curve simplest_curve(const BoundedCurve& piece, const Tolerances& tolerances) {
  return analytic_form(piece.curve, tolerances).value_or(piece.curve);
}

/// The surface that a piece sweeps along a unit direction, which it must nowhere run along.
Wall swept_wall(const BoundedCurve& piece, const Vec3& direction, const Tolerances& tolerances);

/// The surface that a piece makes about an axis, which it may meet only at its ends.
Wall spun_wall(const BoundedCurve& piece, const Line& axis, const Tolerances& tolerances);

/// A shift along a line, or a turn about it, by a positive amount.
struct Motion {
  Line axis;
  double amount = 0;
  bool turns = false;

  [[nodiscard]] bool is_closed() const { return turns && amount == full_turn; }
  [[nodiscard]] bool pins(const Vec3& point, double tolerance) const {
    return turns && away_from(axis, point).norm() <= tolerance;
  }
  [[nodiscard]] Vec3 velocity(const Vec3& point) const {
    return turns ? Vec3(axis.direction.cross(point - axis.origin)) : axis.direction;
  }
  [[nodiscard]] Placement placement() const;
  /// The path of a point that is not pinned.
  [[nodiscard]] BoundedCurve path(const Vec3& point) const;
  [[nodiscard]] Wall wall(const BoundedCurve& piece, const Tolerances& tolerances) const {
    return turns ? spun_wall(piece, axis, tolerances)
                 : swept_wall(piece, axis.direction, tolerances);
  }
};

/// Whether the faces of a sheet lie in one plane. Such a sheet cannot run into itself, since a line
/// or circle of the motion passes just once through a plane in either sense.
bool is_flat_sheet(const Body& body, const Motion& motion, const Tolerances& tolerances);

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/motion.ipp>
#endif
