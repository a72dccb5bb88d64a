#pragma once

// Local questions about two surfaces: where near a point they cross or touch, and in what way.

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/intersection/height_field.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

namespace breptopo::detail::intersection {

/// The share of the tolerance by which a point may lie beyond a border. The rest is for the fit.
inline constexpr double border_share = 0.85;

/// A point, with its footing on both surfaces.
struct Meeting {
  Vec3 point = Vec3::Zero();
  Footing first;
  Footing second;

  /// Returns the direction of a crossing. Its length is the sine of the angle of the surfaces.
  [[nodiscard]] Vec3 crossing() const { return first.normal.cross(second.normal); }
  /// Returns 1 if the normals agree, or else -1.
  [[nodiscard]] double sense() const { return first.normal.dot(second.normal) < 0 ? -1 : 1; }
  /// Returns how far the second surface lies above the first, where they are about parallel.
  [[nodiscard]] double gap() const { return first.height - sense() * second.height; }
  [[nodiscard]] double height() const {
    return std::max(std::abs(first.height), std::abs(second.height));
  }
  [[nodiscard]] double outside() const { return std::max(first.outside, second.outside); }
  [[nodiscard]] double distance() const { return std::max(first.distance, second.distance); }
};

/// The principal directions and second derivatives of the gap between two surfaces.
struct GapShape {
  Vec3 across;        ///< the direction in which the gap bends most
  Vec3 along;         ///< the direction in which it bends least
  double strong = 0;  ///< the second derivative in the direction `across`
  double weak = 0;    ///< the second derivative in the direction `along`
};

/// Two surfaces, each in its analytic form if it has one.
class SurfacePair {
 public:
  SurfacePair(const Surface& first, const Surface& second, const Tolerances& tolerances);

  [[nodiscard]] const HeightField& first() const { return first_; }
  [[nodiscard]] const HeightField& second() const { return second_; }
  [[nodiscard]] const Tolerances& tolerances() const { return tolerances_; }
  [[nodiscard]] double tolerance() const { return tolerances_.linear; }

  /// Returns the footings on the whole surfaces.
  [[nodiscard]] Meeting meeting(const Vec3& point) const;
  /// Returns the footings in the neighbourhood of those of `hint`.
  [[nodiscard]] Meeting meeting(const Vec3& point, const Meeting& hint) const;

  /// Returns a point where the surfaces cross, by Newton's method within `reach` of `start`. It
  /// moves at right angles to the unit vector `along`, or by the shortest way if that is zero.
  [[nodiscard]] std::optional<Meeting> crossing_near(const Meeting& start, const Vec3& along,
                                                     double reach) const;
  /// Returns the point midway between the surfaces at which their gap is level in its strong
  /// direction, or the border that comes first. With `both_ways` it is level in all directions.
  [[nodiscard]] std::optional<Meeting> level_near(const Meeting& start, double reach,
                                                  bool both_ways = false) const;

  [[nodiscard]] GapShape gap_shape(const Meeting& at) const;
  /// Returns whether the surfaces become parallel near a common point before they part by more
  /// than the tolerance.
  [[nodiscard]] bool touches(const Meeting& at) const;
  /// Returns how far from a common point, across the intersection, the surfaces stay within the
  /// tolerance. It is at most `limit`.
  [[nodiscard]] double blur(const Meeting& at, double limit) const;
  /// Returns how far a point is beyond the box or a border. It is not positive for one inside.
  [[nodiscard]] double excess(const Meeting& at, const Box& box) const;
  /// Returns the greatest distance from either surface of samples of a piece of a conic.
  [[nodiscard]] double deviation(const Curve& curve, Interval interval) const;

 private:
  HeightField first_;
  HeightField second_;
  Tolerances tolerances_;
};

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/surface_pair.ipp>
#endif
