#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/spatial/annulus.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <algorithm>

namespace breptopo::detail::spatial {

BREPTOPO_INLINE AxialProjection::AxialProjection(const SweptBox& swept_box, const Line& axis) {
  for (const int end : {0, 1}) {
    const Box box = end_of(swept_box, end == 1);
    const Vec3 offset = box.center() - axis.origin;
    heights_[end] = offset.dot(axis.direction);
    radial_offsets_[end] = offset - heights_[end] * axis.direction;
    radii_[end] = box.diagonal().norm() / 2;
  }
}

BREPTOPO_INLINE Annulus AxialProjection::annulus(Interval shares) const {
  const Vec3 way = radial_offsets_[1] - radial_offsets_[0];
  const double nearest =
      way.squaredNorm() > 0 ? -radial_offsets_[0].dot(way) / way.squaredNorm() : 0;
  Annulus made;
  double radius = 0;
  for (const double t : {shares.low, shares.high, std::clamp(nearest, shares.low, shares.high)}) {
    made.extend(
        Vec2(std::lerp(heights_[0], heights_[1], t), (radial_offsets_[0] + t * way).norm()));
    radius = std::max(radius, std::lerp(radii_[0], radii_[1], t));
  }
  return {made.min().array() - radius, made.max().array() + radius};
}

BREPTOPO_INLINE bool AxialProjection::may_meet(const Annulus& other) const {
  const double rise = heights_[1] - heights_[0];
  const double growth = radii_[1] - radii_[0];
  Interval shares{0, 1};
  confine(shares, rise - growth, other.max().x() - heights_[0] + radii_[0]);
  confine(shares, -rise - growth, heights_[0] + radii_[0] - other.min().x());
  return shares.low <= shares.high && annulus(shares).intersects(other);
}

BREPTOPO_INLINE Annulus annulus_round(const Curve& curve, Interval interval, const Line& axis,
                                      double margin) {
  const auto between = [&](const Box& from, const Box& to, double slack) {
    return AxialProjection(swept_box_between(from, to, margin + slack), axis).annulus();
  };
  const Box start(point_at(curve, interval.low));
  if (curve.get_if<Line>()) return between(start, Box(point_at(curve, interval.high)), 0);
  Annulus made;
  // More pieces would give a tighter bound, at the cost of one box each.
  constexpr double step = 0.25;
  for (const double share : {0.0, step, 2 * step, 3 * step}) {
    const Box box = bounding_box(curve, {interval.at(share), interval.at(share + step)});
    made.extend(between(box, box, 0));
  }
  if (const auto* circle = curve.get_if<Circle>()) {
    const double eccentricity = (circle->frame.origin - axis.origin).cross(axis.direction).norm() +
                                2 * circle->radius * circle->frame.z.cross(axis.direction).norm();
    made.clamp(between(start, start, 2 * eccentricity));
  }
  return made;
}

}  // namespace breptopo::detail::spatial
