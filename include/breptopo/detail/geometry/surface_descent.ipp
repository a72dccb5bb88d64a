#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/geometry/surface_descent.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <optional>

namespace breptopo::detail::geo {

BREPTOPO_INLINE MeridianFoot foot_on(const Cone& cone, double radius, double height) {
  const double sin = std::sin(cone.half_angle);
  const double cos = std::cos(cone.half_angle);
  const double out = radius - cone.radius;
  return {out * sin + height * cos, std::abs(out * cos - height * sin)};
}

BREPTOPO_INLINE MeridianFoot foot_on(const Torus& torus, double radius, double height) {
  const double out = radius - torus.major_radius;
  const Range range = profile_range(torus);
  return {clamp_to(range.interval, range.wrap(std::atan2(height, out))),
          std::abs(std::hypot(out, height) - torus.minor_radius)};
}

/// Returns whether the meridian crosses the axis and goes on, to make a second sheet.
template <Revolved T>
bool has_second_sheet(const T& surface) {
  if constexpr (std::same_as<T, Torus>) {
    return surface.major_radius > 0 && surface.major_radius < surface.minor_radius;
  }
  return std::same_as<T, Cone>;
}

/// Returns the parameters of the nearest point. A point on the axis gets `u_on_axis` as its u.
template <Revolved T>
Vec2 nearest_on_revolved(const T& surface, const Vec3& point, double u_on_axis) {
  const Vec3 local = surface.frame.local(point);
  const double radius = std::sqrt(local.x() * local.x() + local.y() * local.y());
  const MeridianFoot near_side = foot_on(surface, radius, local.z());
  if (radius <= pole_radius) return {u_on_axis, near_side.v};
  const double u = std::atan2(local.y(), local.x());
  if (has_second_sheet(surface)) {
    const MeridianFoot far_side = foot_on(surface, -radius, local.z());
    if (far_side.distance < near_side.distance - noise_near(point)) {
      return {angle_range.wrap(u + half_turn), far_side.v};
    }
  }
  return {angle_range.wrap(u), near_side.v};
}

BREPTOPO_INLINE std::optional<Vec2> nearest_in_closed_form(const Surface& surface,
                                                           const Vec3& point, double u_on_axis) {
  return surface.visit([&]<class T>(const T& held) -> std::optional<Vec2> {
    if constexpr (std::same_as<T, Plane>) {
      const Vec3 local = held.frame.local(point);
      return Vec2(local.x(), local.y());
    } else if constexpr (Revolved<T>) {
      return nearest_on_revolved(held, point, u_on_axis);
    } else {
      return std::nullopt;
    }
  });
}

/// Returns Newton's step towards the nearest point. A parameter stays fixed if it has no effect, or
/// if it is at the window's edge and would leave.
inline Vec2 descent_step(const SurfaceJet& jet, const Vec3& gap, const Vec2& uv,
                         const Window& window, double noise) {
  const double gu = gap.dot(jet.du);
  const double gv = gap.dot(jet.dv);
  const double uu = jet.du.squaredNorm();
  const double vv = jet.dv.squaredNorm();
  const auto is_free = [&](Interval interval, double t, double slope, double speed) {
    return speed > noise * noise && (slope > 0 ? t > interval.low : t < interval.high);
  };
  const double a = uu + gap.dot(jet.duu);
  const double c = vv + gap.dot(jet.dvv);
  const bool free_u = is_free(window.u, uv.x(), gu, uu);
  const bool free_v = is_free(window.v, uv.y(), gv, vv);
  const auto solve = [&](double p, double q, double r) {
    const double determinant = p * r - q * q;
    return Vec2((q * gv - r * gu) / determinant, (q * gu - p * gv) / determinant);
  };
  // Where the distance hardly curves upwards, Newton's step is useless, and a long fixed one
  // serves.
  constexpr double min_curvature = 0.01;
  constexpr double fallback_curvature = 0.25;
  Vec2 apart(free_u ? -gu / (a > min_curvature * uu ? a : fallback_curvature * uu) : 0,
             free_v ? -gv / (c > min_curvature * vv ? c : fallback_curvature * vv) : 0);
  if (!free_u || !free_v) return apart;
  const double skew = jet.du.dot(jet.dv);
  const double b = skew + gap.dot(jet.duv);
  // The Hessian is used only if it is clearly positive definite, beyond its rounding.
  constexpr double min_convexity = 1e-3;
  constexpr double determinant_rounding = 1e-14;
  const bool convex = a > 0 && a * c - b * b > min_convexity * (uu * vv - skew * skew) +
                                                   determinant_rounding * a * c;
  // This keeps the system solvable where the two derivatives are parallel.
  constexpr double damping = 1e-12;
  Vec2 step = convex ? solve(a, b, c) : solve(uu * (1 + damping), skew, vv * (1 + damping));
  const Vec2 allowed = window.clamp(uv + step);
  if (allowed.x() == uv.x() && !window.u.contains(uv.x() + step.x())) return {0, apart.y()};
  if (allowed.y() == uv.y() && !window.v.contains(uv.y() + step.y())) return {apart.x(), 0};
  return step;
}

/// Returns a nearer point a little way from `foot`, or `foot` itself. It serves where a derivative
/// vanishes, and so shows no direction.
inline Foot probe_inward(const Surface& surface, const Vec3& point, const Foot& foot,
                         const Window& window, int direction) {
  const Ranges ranges = ranges_of(surface);
  Vec2 step = Vec2::Zero();
  step[direction] = (direction == 0 ? ranges.u : ranges.v).inward(foot.uv[direction]);
  // The longest step comes first, to leave the singular point as far behind as possible.
  constexpr std::array shares{1e-2, -1e-2, 1e-3, -1e-3, 1e-4, 1e-5, 1e-6};
  for (const double share : shares) {
    Foot probe = foot_at(surface, point, window.clamp(foot.uv + share * step));
    if (probe.distance < foot.distance - noise_near(point)) return probe;
  }
  return foot;
}

BREPTOPO_INLINE Foot descend(const Surface& surface, const Vec3& point, const Window& window,
                             const Vec2& start) {
  const double noise = noise_near(point);
  const Vec2 density = steps_per_unit(surface);
  Foot foot{window.clamp(start)};
  // Convergence is slow only near a singular point, where this bounds the work.
  constexpr int max_iterations = 50;
  for (int iteration = 0; iteration < max_iterations; ++iteration) {
    const SurfaceJet jet = jet_at(surface, foot.uv);
    const Vec3 gap = jet.point - point;
    const double before = foot.distance = gap.norm();
    if (before <= noise) break;
    Vec2 step = descent_step(jet, gap, foot.uv, window, noise);
    // The longest step, in sampling steps.
    constexpr double max_sample_steps = 2;
    // A long step could jump to another wave or turn of the surface.
    step /= std::max({1.0, std::abs(step.x()) * density.x() / max_sample_steps,
                      std::abs(step.y()) * density.y() / max_sample_steps});
    double moved = 0;
    // A step that leads uphill is shortened, down to about a millionth of its length.
    constexpr int max_cuts = 16;
    constexpr double cut_factor = 0.4;
    for (int cut = 0; cut < max_cuts; ++cut, step *= cut_factor) {
      const Vec2 next = window.clamp(foot.uv + step);
      if (next == foot.uv) break;
      const Foot trial = foot_at(surface, point, next);
      if (!(trial.distance <= before + noise)) continue;
      moved = mix(next.x() - foot.uv.x(), jet.du, next.y() - foot.uv.y(), jet.dv).norm();
      foot = trial;
      break;
    }
    // A change of less than this many times the noise is no progress.
    constexpr double progress_factor = 100;
    if (moved > progress_factor * noise || foot.distance < before - progress_factor * noise)
      continue;
    const double stalled = foot.distance;
    // A derivative of less than this many times the noise has no reliable direction.
    constexpr double vanishing_factor = 1e3;
    if (jet.du.norm() <= vanishing_factor * noise)
      foot = probe_inward(surface, point, foot, window, 0);
    if (jet.dv.norm() <= vanishing_factor * noise)
      foot = probe_inward(surface, point, foot, window, 1);
    if (foot.distance == stalled) break;
  }
  return foot;
}

}  // namespace breptopo::detail::geo
