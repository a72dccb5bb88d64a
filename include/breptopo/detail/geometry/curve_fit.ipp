#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/evaluate.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail::geo {

BREPTOPO_INLINE Interval bounded(Interval interval, double reach) {
  const double centre = clamp_to(interval, 0);
  return {std::isfinite(interval.low) ? interval.low : centre - reach,
          std::isfinite(interval.high) ? interval.high : centre + reach};
}

BREPTOPO_INLINE std::vector<double> subdivided(const std::vector<double>& steps, int parts) {
  std::vector<double> parameters{steps.front()};
  for (std::size_t i = 1; i < steps.size(); ++i) append_steps(parameters, steps[i], parts);
  return parameters;
}

BREPTOPO_INLINE std::array<Vec3, 3> spread_triple(std::span<const Vec3> points) {
  std::array<Vec3, 3> triple{points[0], points[0], points[0]};
  for (const Vec3& point : points) {
    if ((point - triple[0]).norm() > (triple[1] - triple[0]).norm()) triple[1] = point;
  }
  const Vec3 axis = Vec3(triple[1] - triple[0]).normalized();
  double farthest = 0;
  for (const Vec3& point : points) {
    if (const double distance = across(point - triple[0], axis).norm(); distance > farthest) {
      farthest = distance;
      triple[2] = point;
    }
  }
  return triple;
}

BREPTOPO_INLINE std::optional<Circle> circle_through(const std::array<Vec3, 3>& points) {
  const Vec3 a = points[1] - points[0];
  const Vec3 b = points[2] - points[0];
  const Vec3 normal = a.cross(b);
  // A triangle this flat, relative to its base, is a line with rounding.
  constexpr double collinear_height = 1e-12;
  if (normal.norm() <= collinear_height * a.squaredNorm()) return std::nullopt;
  const Vec3 inward =
      mix(a.squaredNorm(), b, -b.squaredNorm(), a).cross(normal) / (2 * normal.squaredNorm());
  return Circle{Frame::about(points[0] + inward, normal, -inward), inward.norm()};
}

inline double distance_to_circle(const Circle& circle, const Vec3& point) {
  const Vec3 local = circle.frame.local(point);
  return std::hypot(std::hypot(local.x(), local.y()) - circle.radius, local.z());
}

BREPTOPO_INLINE std::optional<Line> fit_line(std::span<const Vec3> points,
                                             const Tolerances& tolerances) {
  const std::array<Vec3, 3> triple = spread_triple(points);
  const Vec3 chord = triple[1] - triple[0];
  const Line line{triple[0], chord.normalized()};
  const double sag = across(triple[2] - line.origin, line.direction).norm();
  if (chord.norm() == 0 || sag > allowed_gap(tolerances, chord.norm())) return std::nullopt;
  return line;
}

BREPTOPO_INLINE std::vector<Vec3> points_at(const Curve& curve,
                                            const std::vector<double>& parameters) {
  std::vector<Vec3> points;
  points.reserve(parameters.size());
  for (const double t : parameters) points.push_back(point_at(curve, t));
  return points;
}

BREPTOPO_INLINE std::optional<Circle> fit_circle(const Curve& curve, Interval piece,
                                                 const Tolerances& tolerances) {
  const auto at = [&](double share) { return point_at(curve, piece.at(share)); };
  // The points are far apart, and distinct even on a closed curve.
  constexpr double second_share = 0.4;
  constexpr double third_share = 0.8;
  // In this order the three points give the circle its sense.
  std::optional<Circle> circle = circle_through({at(0), at(second_share), at(third_share)});
  if (!circle) return std::nullopt;
  const double gap = allowed_gap(tolerances, (at(second_share) - at(0)).norm());
  const auto is_on = [&](const Vec3& point) { return distance_to_circle(*circle, point) <= gap; };
  // One more point, at an uneven share, rejects most curves cheaply.
  constexpr double probe_share = 0.17;
  if (!is_on(at(probe_share))) return std::nullopt;
  // Samples inside each coarse step show a curve that only crosses the circle at its knots.
  constexpr int samples_per_step = 4;
  const std::vector<Vec3> points =
      points_at(curve, subdivided(coarse_steps(curve, piece), samples_per_step));
  if (!std::ranges::all_of(points, is_on)) return std::nullopt;
  // A curve that winds round several times passes them in another order.
  Frame& frame = circle->frame;
  if (tangent_at(curve, piece.low).dot(frame.y) < 0) {
    frame = {frame.origin, frame.x, -frame.y, -frame.z};
  }
  return circle;
}

}  // namespace breptopo::detail::geo
