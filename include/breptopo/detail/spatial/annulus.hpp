#pragma once

#include <breptopo/detail/spatial/swept_box.hpp>
#include <breptopo/geometry/types.hpp>

#include <array>

namespace breptopo::detail::spatial {

/// The space within a range of heights along an axis, and a range of distances from it.
using Annulus = Eigen::AlignedBox2d;

/// A swept box in heights along an axis and distances from it. The box is taken as a ball that
/// changes its size as it moves.
class AxialProjection {
 public:
  AxialProjection(const SweptBox& swept_box, const Line& axis);

  /// Returns an annulus round the part between two shares of the length.
  [[nodiscard]] Annulus annulus(Interval shares = {0, 1}) const;

  [[nodiscard]] bool may_meet(const Annulus& other) const;

 private:
  std::array<double, 2> heights_ = {};
  std::array<double, 2> radii_ = {};
  std::array<Vec3, 2> radial_offsets_;
};

/// Returns an annulus that holds a piece of a curve, with a margin. It is tight for lines, and for
/// circles about the axis.
Annulus annulus_round(const Curve& curve, Interval interval, const Line& axis, double margin);

}  // namespace breptopo::detail::spatial

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/spatial/annulus.ipp>
#endif
