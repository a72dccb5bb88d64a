#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/geometry/derived_forms.hpp>
#include <breptopo/detail/geometry/surface_fit.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>

#include <algorithm>
#include <cmath>
#include <concepts>

namespace breptopo::detail::geo {

BREPTOPO_INLINE Surface swept_form(const Curve& profile, const Vec3& direction,
                                   const Tolerances& tolerances) {
  if (const auto* line = profile.get_if<Line>()) {
    const Vec3 normal = line->direction.cross(direction);
    if (normal.norm() > 0) return Plane{Frame::about(line->origin, normal, line->direction)};
  }
  if (const auto* circle = profile.get_if<Circle>()) {
    // A slant narrows the section by its square.
    const double slant = circle->frame.z.cross(direction).squaredNorm();
    // Even a tiny circle must be swept within 45 degrees of its axis.
    constexpr double max_slant = 0.5;
    if (slant * circle->radius <= tolerances.linear && slant < max_slant) {
      return Cylinder{Frame::about(circle->frame.origin, direction, circle->frame.x),
                      circle->radius};
    }
  }
  return {};
}

/// Returns the plane, cylinder or cone of a spun line. `frame` has the axis as its z, and on its x
/// axis the typical point of the profile, at `radius`.
inline Surface spun_line_form(const Line& line, const Frame& frame, double radius, double reach,
                              const Tolerances& tolerances) {
  const double out = line.direction.dot(frame.x);
  const double up = line.direction.dot(frame.z);
  const double skew = std::abs(line.direction.dot(frame.y));
  const double slack = allowed_gap(tolerances, reach) / reach;
  if (std::abs(up) <= slack) return Plane{frame};
  if (std::hypot(out, skew) <= slack) return Cylinder{frame, radius};
  // The line misses the axis by this much, which would make a hyperboloid.
  if (radius * skew / std::hypot(out, skew) > allowed_gap(tolerances, radius)) return {};
  return Cone{frame, radius, std::atan(std::copysign(std::hypot(out, skew), out) / up)};
}

/// Returns the sphere or torus of a circle that is spun about the z axis of `frame`.
inline Surface spun_circle_form(const Circle& circle, Frame frame, const Tolerances& tolerances) {
  const Vec3 centre = frame.local(circle.frame.origin);
  const double major = std::hypot(centre.x(), centre.y());
  const double gap = allowed_gap(tolerances, major + circle.radius);
  frame.origin = frame.point(0, 0, centre.z());
  if (major <= gap) {
    const bool flat = detail::are_parallel(circle.frame.z, frame.z, max_tilt);
    return flat ? Surface() : Surface(Sphere{frame, circle.radius});
  }
  if (std::abs(circle.frame.z.dot(frame.z)) * circle.radius > gap ||
      std::abs(circle.frame.local(frame.origin).z()) > gap) {
    return {};
  }
  return Torus{frame, std::copysign(major, centre.x()), circle.radius};
}

BREPTOPO_INLINE Surface spun_form(const Surface& surface, const SpunSurface& spun,
                                  const Curve& profile, const Tolerances& tolerances) {
  const Vec3 typical = point_at(spun.profile, typical_parameters(surface).y());
  const Vec3 outward = across(typical - spun.axis.origin, spun.axis.direction);
  if (outward.norm() == 0) return {};
  const Frame frame = Frame::about(typical - outward, spun.axis.direction, outward);
  if (const auto* circle = profile.get_if<Circle>()) {
    return spun_circle_form(*circle, frame, tolerances);
  }
  // This guards the division against an angular tolerance of zero.
  constexpr double min_angular = 1e-15;
  // An endless line is judged as far out as the angular tolerance takes over from the linear one.
  const Interval piece = range_of(spun.profile).interval;
  const double reach =
      std::isfinite(piece.length())
          ? (point_at(spun.profile, piece.low) - point_at(spun.profile, piece.high)).norm()
          : tolerances.linear / std::max(tolerances.angular, min_angular);
  return spun_line_form(*profile.get_if<Line>(), frame, outward.norm(),
                        std::max(reach, tolerances.linear / max_tilt), tolerances);
}

BREPTOPO_INLINE Surface offset_form(const Surface& basis, double distance) {
  return basis.visit([&]<class T>(const T& held) -> Surface {
    if constexpr (std::same_as<T, Plane> || Revolved<T>) {
      T moved = held;
      const double outward = handedness(held.frame) * distance;
      if constexpr (std::same_as<T, Plane>) {
        moved.frame.origin = held.frame.point(0, 0, outward);
      } else if constexpr (std::same_as<T, Cone>) {
        moved.frame.origin = held.frame.point(0, 0, -outward * std::sin(held.half_angle));
        moved.radius += outward * std::cos(held.half_angle);
      } else if constexpr (std::same_as<T, Torus>) {
        moved.minor_radius = std::abs(held.minor_radius + outward);
        if (moved.minor_radius == 0) return {};
        if (moved.minor_radius <= -held.major_radius) moved.major_radius = -held.major_radius;
      } else {
        moved.radius = std::abs(held.radius + outward);
        if (moved.radius == 0) return {};
      }
      return moved;
    } else {
      return {};
    }
  });
}

}  // namespace breptopo::detail::geo
