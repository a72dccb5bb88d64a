#pragma once

#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::occt::detail::seams {

/// The gap between a pole and an edge, as a share of the radius, beyond which more room is no gain.
inline constexpr double ample_pole_gap = 0.2;

/// Returns how badly an axis suits the edges of a face: 0 if all are parallels and meridians, and
/// large if a pole is on or near an edge.
inline double misfit_of(const Body& body, FaceId face, const Sphere& sphere, const Vec3& axis) {
  // A gap below this share of the radius is rounding.
  constexpr double zero_gap = 1e-9;
  // A meridian that stays this share of the radius from a pole does no harm.
  constexpr double meridian_gap = 1e-2;
  double misfit = 0;
  for (const FinId fin : body.fins(face)) {
    const Curve& curve = body.curve(body.edge(fin));
    const Interval interval = body.interval(body.edge(fin));
    bool meridian = false;
    if (const auto* circle = curve.get_if<Circle>()) {
      if (breptopo::detail::are_parallel(circle->frame.z, axis, breptopo::detail::computed_angle))
        continue;
      meridian = std::abs(circle->frame.z.dot(axis)) < breptopo::detail::computed_angle &&
                 (circle->frame.origin - sphere.frame.origin).norm() < zero_gap * sphere.radius;
    }
    for (const double way : {-1.0, 1.0}) {
      const Vec3 pole = sphere.frame.origin + way * sphere.radius * axis;
      const auto gap_at = [&](double t) { return (point_at(curve, t) - pole).norm(); };
      const double gap = gap_at(parameter_of(curve, pole, interval)) / sphere.radius;
      const double end_gap = std::min(gap_at(interval.low), gap_at(interval.high)) / sphere.radius;
      if (meridian && (gap > meridian_gap || (end_gap < zero_gap && !body.is_ring(body.edge(fin)))))
        continue;
      misfit = std::max(misfit, 1 / std::clamp(gap, zero_gap, ample_pole_gap));
    }
  }
  return misfit;
}

/// Returns the surface of a face, or the same sphere about an axis that suits its edges better.
inline Surface best_surface(const Body& body, FaceId face) {
  const auto* sphere = body.surface(face).get_if<Sphere>();
  const auto is_tied_to_axis = [&](FinId fin) {
    return !body.curve(body.edge(fin)) || body.is_seam(body.edge(fin));
  };
  if (sphere == nullptr || std::ranges::any_of(body.fins(face), is_tied_to_axis))
    return body.surface(face);

  // The axes to try are those of a few circles, and then some on a spiral over one hemisphere.
  // More would trade time for a better axis.
  constexpr std::size_t most_circles = 4;
  constexpr int spread = 12;
  constexpr double golden_angle = 2.39996;
  constexpr double first_rise = 0.1;
  constexpr double rise_step = 0.2;
  const Frame& own = sphere->frame;
  std::vector<Vec3> axes;
  for (const FinId fin : body.fins(face)) {
    const auto* circle = body.curve(body.edge(fin)).get_if<Circle>();
    if (circle != nullptr && axes.size() < most_circles) axes.push_back(circle->frame.z);
  }
  const std::size_t circles = axes.size();
  for (int i = 0; i < spread; ++i) {
    const double golden = golden_angle * (i + 1);
    axes.push_back(
        own.direction(std::cos(golden), std::sin(golden), first_rise + rise_step * i).normalized());
  }

  double least = misfit_of(body, face, *sphere, own.z);
  const Vec3* best = nullptr;
  for (std::size_t i = 0; i < axes.size() && least > (i < circles ? 0 : 1 / ample_pole_gap); ++i) {
    const double misfit = misfit_of(body, face, *sphere, axes[i]);
    if (misfit >= least) continue;
    least = misfit;
    best = &axes[i];
  }
  if (best == nullptr) return body.surface(face);
  Frame frame = Frame::about(own.origin, *best);
  if (!own.is_right_handed()) frame.y = -frame.y;
  return Sphere{frame, sphere->radius};
}

}  // namespace breptopo::occt::detail::seams
