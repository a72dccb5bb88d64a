#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/sampled_match.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::merging {

/// The factor by which a measured gap is raised, since its peak may lie between two samples.
inline constexpr double sampling_margin = 1.05;

/// Returns parameters that are dense enough to measure a gap along a curve. They include both ends.
inline std::vector<double> gap_samples(const Curve& curve, Interval interval) {
  // A nearly straight curve has few samples, but its gap can still vary, so it is cut more finely.
  constexpr std::size_t few_samples = 5;
  constexpr int fine_parts = 8;
  constexpr int coarse_parts = 2;
  std::vector<double> samples = sample_parameters(curve, interval);
  return geo::subdivided(samples, samples.size() < few_samples ? fine_parts : coarse_parts);
}

/// Describes how far a piece of a curve is from a surface.
struct Deviation {
  double gap = 0;                 ///< the largest distance between them
  std::array<Vec3, 2> feet = {};  ///< the points of the surface under the piece's ends
};

/// Returns whether a curve is no further from a surface anywhere than at its ends, apart from
/// rounding. This holds for a line over a plane, a circle about a surface's axis, and a line along
/// a cylinder's axis.
inline bool is_furthest_at_ends(const Curve& curve, Interval interval, const Surface& surface) {
  constexpr double rounding = 1e-11;  // a length far below any tolerance
  const auto* line = curve.get_if<Line>();
  const auto* circle = curve.get_if<Circle>();
  return surface.visit([&]<class T>(const T& own) {
    if constexpr (std::same_as<T, Plane>) {
      if (line != nullptr) return true;
    } else if constexpr (std::same_as<T, Cylinder>) {
      if (line != nullptr)
        return line->direction.cross(own.frame.z).norm() * interval.length() < rounding;
    }
    if constexpr (std::same_as<T, Plane> || geo::Revolved<T>) {
      if (circle == nullptr) return false;
      const double wobble = circle->frame.z.cross(own.frame.z).norm() * circle->radius;
      const Vec3 offset = geo::across(circle->frame.origin - own.frame.origin, own.frame.z);
      return wobble + (std::same_as<T, Plane> ? 0 : offset.norm()) < rounding;
    }
    return false;
  });
}

/// Returns the deviation of a piece of a curve from a surface. A foot that is within `expected` is
/// accepted without a search of the whole surface.
inline Deviation deviation_of(const Curve& curve, Interval interval, const Surface& surface,
                              double expected) {
  const auto* plane = surface.get_if<Plane>();
  std::optional<geo::PointProjector> follower;
  if (plane == nullptr) follower.emplace(surface);
  Deviation deviation;
  const auto visit = [&](double t) {
    const Vec3 point = point_at(curve, t);
    Vec3 foot = plane != nullptr ? Vec3(point - plane->frame.local(point).z() * plane->frame.z)
                                 : point_at(surface, follower->locate(point, expected).uv);
    deviation.gap = std::max(deviation.gap, (foot - point).norm());
    return foot;
  };
  deviation.feet[0] = visit(interval.low);
  if (!is_furthest_at_ends(curve, interval, surface)) {
    for (const double t : gap_samples(curve, interval)) visit(t);
  }
  deviation.feet[1] = visit(interval.high);
  return deviation;
}

/// Returns the largest distance between a piece of a curve and its trace on a surface.
inline double gap_of(const Trace& trace, const Surface& surface, const Curve& curve,
                     Interval interval) {
  double gap = 0;
  for (const double t : gap_samples(curve, interval)) {
    const double share = (t - interval.low) / interval.length();
    const Vec2 uv = point_at(trace.uv, trace.interval.at(share)).head<2>();
    gap = std::max(gap, (point_at(surface, uv) - point_at(curve, t)).norm());
  }
  return gap;
}

}  // namespace breptopo::detail::merging
