#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/medial/medial_boundary.hpp>
#include <breptopo/detail/numeric/least_squares.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/planar/vectors.hpp>

#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace breptopo::detail::planar {

BREPTOPO_INLINE Vec2 offset_gradient(const ContourSegment& segment, const Vec2& p) {
  if (!segment.is_arc()) return left_of(segment.tangent(0));
  return (segment.center - p).normalized() * (segment.sweep > 0 ? 1.0 : -1.0);
}

BREPTOPO_INLINE MedialBoundary::MedialBoundary(const Contour& contour, const Tolerances& given)
    : segments(all_segments(contour)),
      previous(segments.size(), none),
      next(segments.size(), none),
      box(bounding_box(contour)),
      tolerances(given) {
  for (std::size_t i = 0, first = 0; i < contour.loop_count(); first += contour.loop(i++).size()) {
    std::vector<std::size_t> ring;
    for (std::size_t s = first; s < first + contour.loop(i).size(); ++s)
      if (segments[s].length() > tolerances.linear) ring.push_back(s);
    for (std::size_t k = 0; k < ring.size(); ++k) {
      next[ring[k]] = ring[(k + 1) % ring.size()];
      previous[next[ring[k]]] = ring[k];
    }
  }
}

BREPTOPO_INLINE double MedialBoundary::turn(std::size_t s) const {
  const ContourSegment& before = segments[previous[s]];
  const double angle = angle_between(before.tangent(1), segments[s].tangent(0));
  if (std::abs(angle) < half_turn - tolerances.smooth_angle) return angle;
  return std::copysign(half_turn, -before.curvature() - segments[s].curvature());  // a cusp
}

BREPTOPO_INLINE MedialDisc MedialBoundary::refined(MedialDisc disc,
                                                   std::span<const MedialSide> sides) const {
  const std::vector<ContourSegment> normals = joint_normals(disc, sides);
  // The start is close, so Newton's method needs only a few steps.
  constexpr int max_iterations = 12;
  // A step of this share of the radius is close to rounding.
  constexpr double converged = 1e-12;
  for (int iteration = 0; iteration < max_iterations; ++iteration) {
    const Vec2 p = disc.center;
    DampedLeastSquares conditions(medial_damping);
    for (const MedialSide& side : sides) {
      const ContourSegment& s = segments[side.segment];
      const Vec2 away = side.corner ? (p - s.start).normalized() : offset_gradient(s, p);
      conditions.require({away.x(), away.y(), -1},
                         disc.radius - (side.corner ? distance(p, s.start) : s.offset(p)));
    }
    for (const ContourSegment& normal : normals) {
      const Vec2 across = offset_gradient(normal, p);
      conditions.require({across.x(), across.y(), 0}, -normal.offset(p));
    }
    const Vec3 change = conditions.step();
    disc = {Vec2(p.x() + change.x(), p.y() + change.y()), disc.radius + change.z()};
    if (change.norm() <= converged * disc.radius) break;
  }
  return disc;
}

BREPTOPO_INLINE std::vector<ContourSegment> MedialBoundary::joint_normals(
    const MedialDisc& disc, std::span<const MedialSide> sides) const {
  std::vector<ContourSegment> normals;
  // The disc touches at a joint if the normal there ends within this share of the radius from its
  // centre.
  constexpr double max_miss = 0.1;
  const auto add = [&](std::size_t s, double t) {
    const Vec2 joint = segments[s].point(t);
    const auto normal =
        ContourSegment::line(joint, joint + disc.radius * left_of(segments[s].tangent(t)));
    if (distance(normal.end, disc.center) < max_miss * disc.radius) normals.push_back(normal);
  };
  for (const MedialSide& side : sides) {
    for (const MedialSide& other : sides) {
      if (other.corner || other == side) continue;
      if (other.segment == side.segment) add(other.segment, 0);
      if (other.segment == previous[side.segment] && (side.corner || smooth_start(side.segment)))
        add(other.segment, 1);
    }
  }
  return normals;
}

}  // namespace breptopo::detail::planar
