#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/geometry/surface_fit.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::geo {

BREPTOPO_INLINE std::vector<double> coarse_steps(const Surface& surface, int direction,
                                                 Interval interval) {
  const Surface& basis = *unwrap_offsets(surface).basis;
  if (const auto* spline = basis.get_if<SplineSurface>()) {
    const SplineBasis& knots = direction == 0 ? spline->u : spline->v;
    return knot_steps(knots, interval, pieces_per_span(knots));
  }
  // A piece of a profile that turns by less than this, in radians, hides no wave.
  constexpr double max_turn = 0.6;
  if (const auto* swept = basis.get_if<SweptSurface>(); swept != nullptr && direction == 0) {
    return sample_parameters(swept->profile, interval, max_turn);
  }
  if (const auto* spun = basis.get_if<SpunSurface>(); spun != nullptr && direction == 1) {
    return sample_parameters(spun->profile, interval, max_turn);
  }
  std::vector<double> steps{interval.low};
  append_steps(steps, interval.high, interval.length() * steps_per_unit(basis)[direction]);
  return steps;
}

BREPTOPO_INLINE Window finite_window(const Surface& surface) {
  const auto [u, v] = ranges_of(surface);
  // An endless direction is judged on this much of its parameter to each side.
  constexpr double endless_reach = 4;
  return {bounded(u.interval, endless_reach), bounded(v.interval, endless_reach)};
}

BREPTOPO_INLINE Vec2 typical_parameters(const Surface& surface) {
  const Surface& basis = *unwrap_offsets(surface).basis;
  const Window window = finite_window(basis);
  // Just off the middle, a point avoids knots and planes of symmetry.
  constexpr double typical_share = 0.53;
  const double u = window.u.at(typical_share);
  if (const auto* cone = basis.get_if<Cone>()) {
    return {u, (1 + std::abs(cone->radius) - cone->radius) / std::sin(cone->half_angle)};
  }
  if (basis.get_if<Torus>()) return {u, 0};
  if (const auto* spun = basis.get_if<SpunSurface>()) {
    // The start of the profile may be on the axis, so the point lies a little after it.
    constexpr double beside_start = 1e-4;
    constexpr double within_first_quadrant = 0.4;
    if (spun->profile.get_if<Line>() || spun->profile.get_if<Circle>()) return {u, beside_start};
    if (spun->profile.get_if<Ellipse>()) return {u, within_first_quadrant};
  }
  return {u, window.v.at(typical_share)};
}

BREPTOPO_INLINE Surface plane_of_poles(const Surface& surface, const SplineSurface& spline,
                                       const Tolerances& tolerances) {
  const std::vector<Vec3>& poles = spline.poles;
  const Vec3 tilt = normal_at(surface, typical_parameters(surface));
  for (const Vec3& pole : poles) {
    const Vec3 offset = pole - poles[0];
    // This loose first test rejects curved surfaces cheaply. Both poles may be off by the
    // tolerance.
    constexpr double max_slope = 1e-2;
    if (std::abs(offset.dot(tilt)) > 2 * tolerances.linear + max_slope * offset.norm()) return {};
  }
  // Poles far apart give a better normal than the derivatives do.
  const std::array<Vec3, 3> triple = spread_triple(poles);
  const Vec3 chord = triple[1] - triple[0];
  const Vec3 normal = chord.cross(Vec3(triple[2] - triple[0]));
  if (normal.norm() <= rounding_angle * chord.squaredNorm()) return {};
  const Frame frame = Frame::about(triple[0], normal, chord);
  const double gap = allowed_gap(tolerances, chord.norm());
  const auto is_on = [&](const Vec3& pole) { return std::abs(frame.local(pole).z()) <= gap; };
  return std::ranges::all_of(poles, is_on) ? Surface(Plane{frame}) : Surface();
}

/// Returns the principal curvatures, positive where the surface bends towards its normal.
inline std::array<double, 2> principal_curvatures(const SurfaceJet& jet) {
  const Vec3 normal = jet.du.cross(jet.dv).normalized();
  // The second fundamental form in an orthonormal basis, which keeps umbilics well conditioned.
  const double length = jet.du.norm();
  const double shear = jet.du.dot(jet.dv) / (length * length);
  const double width = mix(1, jet.dv, -shear, jet.du).norm();
  const double uu = normal.dot(jet.duu);
  const double uv = normal.dot(jet.duv);
  const double a = uu / (length * length);
  const double b = (uv - shear * uu) / (length * width);
  const double c = (normal.dot(jet.dvv) - 2 * shear * uv + shear * shear * uu) / (width * width);
  const double spread = std::hypot((a - c) / 2, b);
  return {(a + c) / 2 - spread, (a + c) / 2 + spread};
}

BREPTOPO_INLINE Surface SurfaceFit::run() {
  const std::vector<double> constants = constant_curvatures();
  if (constants.empty()) return {};
  // The grid is wide and uneven, so that it avoids poles, seams and planes of symmetry.
  constexpr std::array u_shares{0.03, 0.31, 0.62, 0.91};
  constexpr std::array v_shares{0.06, 0.38, 0.66, 0.96};
  for (const double u : u_shares) {
    for (const double v : v_shares) {
      const Vec2 uv(window_.u.at(u), window_.v.at(v));
      points_.push_back(point_at(surface_, uv));
      normals_.push_back(normal_at(surface_, uv));
    }
  }
  if (Surface guess = Plane{Frame::about(points_[0], normals_[0])}; holds(guess)) return guess;
  const std::array<Vec3, 3> spread = spread_triple(normals_);
  const Vec3 turn = spread[0].cross(spread[1]);
  const Vec3 other_turn = spread[0].cross(spread[2]);
  const Vec3 cone_axis = Vec3(spread[1] - spread[0]).cross(Vec3(spread[2] - spread[0]));
  if (Surface guess = ruled(turn.norm() > other_turn.norm() ? turn : other_turn, false);
      holds(guess)) {
    return guess;
  }
  if (Surface guess = sphere(); holds(guess)) return guess;
  if (Surface guess = ruled(cone_axis, true); holds(guess)) return guess;
  for (const double curvature : constants) {
    if (Surface guess = torus(1 / curvature); holds(guess)) return guess;
  }
  return {};
}

BREPTOPO_INLINE std::vector<double> SurfaceFit::constant_curvatures() const {
  // The two points are placed unevenly, so that symmetry cannot make their curvatures equal.
  constexpr std::array u_shares{0.31, 0.62};
  constexpr std::array v_shares{0.38, 0.79};
  const SurfaceJet first = jet_at(surface_, {window_.u.at(u_shares[0]), window_.v.at(v_shares[0])});
  const SurfaceJet second =
      jet_at(surface_, {window_.u.at(u_shares[1]), window_.v.at(v_shares[1])});
  const std::array<double, 2> here = principal_curvatures(first);
  const std::array<double, 2> there = principal_curvatures(second);
  // This test can be loose, because a check of distances follows.
  constexpr double relative_slack = 1e-3;
  const double slack =
      relative_slack * (std::abs(here[0]) + std::abs(here[1])) + tolerances_.linear;
  std::vector<double> constants;
  for (const double curvature : here) {
    if (std::min(std::abs(curvature - there[0]), std::abs(curvature - there[1])) <= slack) {
      constants.push_back(curvature);
    }
  }
  return constants;
}

BREPTOPO_INLINE bool SurfaceFit::holds(const Surface& guess) const {
  if (!guess) return false;
  const auto is_on = [&](const Vec3& point) {
    return distance_to(guess, point) <= allowed_gap(tolerances_, (point - points_[0]).norm());
  };
  if (!std::ranges::all_of(points_, is_on)) return false;
  // A sample inside each step shows a surface that only meets the guess at its knots.
  constexpr int samples_per_step = 2;
  const std::vector<double> columns =
      subdivided(coarse_steps(surface_, 1, window_.v), samples_per_step);
  for (const double u : subdivided(coarse_steps(surface_, 0, window_.u), samples_per_step)) {
    for (const double v : columns) {
      if (!is_on(point_at(surface_, {u, v}))) return false;
    }
  }
  return true;
}

BREPTOPO_INLINE double SurfaceFit::step_to_centre(const Vec3& axis) const {
  double product = 0;
  double square = 0;
  for (std::size_t i = 1; i < points_.size(); ++i) {
    const Vec3 turn = across(normals_[i] - normals_[0], axis);
    product -= turn.dot(points_[i] - points_[0]);
    square += turn.squaredNorm();
  }
  return square > 0 ? product / square : 0;
}

BREPTOPO_INLINE Surface SurfaceFit::sphere() const {
  const double step = step_to_centre(Vec3::Zero());
  if (step == 0) return {};
  return Sphere{{mix(1, points_[0], step, normals_[0])}, std::abs(step)};
}

BREPTOPO_INLINE Surface SurfaceFit::ruled(const Vec3& axis, bool tapered) const {
  // The axis is a product of unit normals, so a shorter one is only rounding.
  constexpr double shortest_axis = 1e-12;
  if (axis.norm() < shortest_axis) return {};
  Frame frame = Frame::about(points_[0], axis);
  double xx = 0;
  double xy = 0;
  double yy = 0;
  Vec2 sum = Vec2::Zero();
  for (std::size_t i = 0; i < points_.size(); ++i) {
    const Vec2 side(-normals_[i].dot(frame.y), normals_[i].dot(frame.x));
    const Vec3 local = frame.local(points_[i]);
    xx += side.x() * side.x();
    xy += side.x() * side.y();
    yy += side.y() * side.y();
    sum += side * (side.x() * local.x() + side.y() * local.y());
  }
  const double determinant = xx * yy - xy * xy;
  if (determinant <= 0) return {};
  const Vec3 outward =
      frame.direction(xy * sum.y() - yy * sum.x(), xy * sum.x() - xx * sum.y()) / determinant;
  if (outward.norm() == 0) return {};
  frame = Frame::about(points_[0] - outward, axis, outward);
  if (!tapered) return Cylinder{frame, outward.norm()};
  const double half_angle = std::atan(-normals_[0].dot(frame.z) / normals_[0].dot(frame.x));
  return half_angle != 0 ? Surface(Cone{frame, outward.norm(), half_angle}) : Surface();
}

BREPTOPO_INLINE Surface SurfaceFit::torus(double step) const {
  if (!std::isfinite(step)) return {};
  std::vector<Vec3> centres;
  for (std::size_t i = 0; i < points_.size(); ++i) {
    centres.push_back(mix(1, points_[i], step, normals_[i]));
  }
  const std::optional<Circle> spine = circle_through(spread_triple(centres));
  if (!spine) return {};
  const bool lemon = spine->frame.local(points_[0]).x() < 0 && spine->radius < std::abs(step);
  return Torus{spine->frame, lemon ? -spine->radius : spine->radius, std::abs(step)};
}

}  // namespace breptopo::detail::geo
