#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/geometry/surface_descent.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>

#include <algorithm>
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

/// Whether the meridian crosses the axis and goes on, to make a second sheet.
template <Revolved T>
bool has_second_sheet(const T& surface) {
  if constexpr (std::same_as<T, Torus>) {
    return surface.major_radius > 0 && surface.major_radius < surface.minor_radius;
  }
  return std::same_as<T, Cone>;
}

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

/// Newton's step towards the nearest point. A parameter rests if it has no effect, or if it is at
/// the window's edge and would leave.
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
  Vec2 apart(free_u ? -gu / (a > 0.01 * uu ? a : 0.25 * uu) : 0,
             free_v ? -gv / (c > 0.01 * vv ? c : 0.25 * vv) : 0);
  if (!free_u || !free_v) return apart;
  const double skew = jet.du.dot(jet.dv);
  const double b = skew + gap.dot(jet.duv);
  const bool convex = a > 0 && a * c - b * b > 1e-3 * (uu * vv - skew * skew) + 1e-14 * a * c;
  Vec2 step = convex ? solve(a, b, c) : solve(uu * (1 + 1e-12), skew, vv * (1 + 1e-12));
  const Vec2 allowed = window.clamp(uv + step);
  if (allowed.x() == uv.x() && !window.u.contains(uv.x() + step.x())) return {0, apart.y()};
  if (allowed.y() == uv.y() && !window.v.contains(uv.y() + step.y())) return {apart.x(), 0};
  return step;
}

/// Where the surface rests at `foot`, derivatives show no way on, so look a little inside.
inline Foot probe_inward(const Surface& surface, const Vec3& point, const Foot& foot,
                         const Window& window, int direction) {
  const Ranges ranges = ranges_of(surface);
  Vec2 step = Vec2::Zero();
  step[direction] = (direction == 0 ? ranges.u : ranges.v).inward(foot.uv[direction]);
  for (const double share : {1e-2, -1e-2, 1e-3, -1e-3, 1e-4, 1e-5, 1e-6}) {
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
  for (int iteration = 0; iteration < 50; ++iteration) {
    const SurfaceJet jet = jet_at(surface, foot.uv);
    const Vec3 gap = jet.point - point;
    const double before = foot.distance = gap.norm();
    if (before <= noise) break;
    Vec2 step = descent_step(jet, gap, foot.uv, window, noise);
    // A long step could jump to another wave or turn of the surface.
    step /=
        std::max({1.0, std::abs(step.x()) * density.x() / 2, std::abs(step.y()) * density.y() / 2});
    double moved = 0;
    for (int cut = 0; cut < 16; ++cut, step *= 0.4) {
      const Vec2 next = window.clamp(foot.uv + step);
      if (next == foot.uv) break;
      const Foot trial = foot_at(surface, point, next);
      if (!(trial.distance <= before + noise)) continue;
      moved = mix(next.x() - foot.uv.x(), jet.du, next.y() - foot.uv.y(), jet.dv).norm();
      foot = trial;
      break;
    }
    if (moved > 100 * noise || foot.distance < before - 100 * noise) continue;
    const double stalled = foot.distance;
    if (jet.du.norm() <= 1e3 * noise) foot = probe_inward(surface, point, foot, window, 0);
    if (jet.dv.norm() <= 1e3 * noise) foot = probe_inward(surface, point, foot, window, 1);
    if (foot.distance == stalled) break;
  }
  return foot;
}

}  // namespace breptopo::detail::geo
