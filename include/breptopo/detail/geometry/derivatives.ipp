#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/derivatives.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>

namespace breptopo::detail::geo {

BREPTOPO_INLINE Vec3 unit_tangent(const Curve& curve, double t) {
  Derivatives d;
  derive(curve, t, 2, d);
  const double step = range_of(curve).inward(t);
  // The first derivative gives the tangent unless it is lost against the second one, or against the
  // rounding of the point.
  constexpr double min_speed = 1e-11;
  constexpr double point_weight = 1e-3;
  if (d[1].norm() >
      min_speed * (d[2].norm() * std::abs(step) + point_weight * d[0].norm() / std::abs(step))) {
    return d[1].normalized();
  }
  // A derivative counts only if it is well above the noise that the point's rounding gives it.
  constexpr double point_rounding = 1e-13;
  constexpr double clear_factor = 1e3;
  const double noise = point_rounding * d[0].norm() / std::abs(step);
  if (d[2].norm() * std::abs(step) > clear_factor * noise) return Vec3(step * d[2]).normalized();
  // The steps grow, so that the nearest usable tangent is taken.
  constexpr std::array shares{1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 0.5};
  for (const double share : shares) {
    derive(curve, t + share * step, 1, d);
    if (d[1].norm() > clear_factor * noise) break;
  }
  return d[1].norm() > 0 ? d[1].normalized() : Vec3(1, 0, 0);
}

/// Differentiates unit(n), given n and its derivatives.
struct UnitVector {
  explicit UnitVector(const Vec3& n) : length(n.norm()), value(n / length) {}
  [[nodiscard]] Vec3 first(const Vec3& n_a) const { return across(n_a, value) / length; }
  [[nodiscard]] Vec3 second(const Vec3& n_a, const Vec3& n_b, const Vec3& n_ab) const {
    const Vec3 a = first(n_a);
    const Vec3 b = first(n_b);
    const Vec3 stretch = mix(value.dot(n_b), a, value.dot(n_a), b);
    return mix(1 / length, across(n_ab, value) - stretch, -a.dot(b), value);
  }

  double length;
  Vec3 value;
};

/// The step of a central difference, as a share of the range. It trades truncation for rounding.
inline constexpr double difference_step_share = 1e-6;

/// Returns the third derivative by a central difference. That is accurate enough, because only the
/// second derivative of an offset of such a curve needs it.
template <class Dependent>
Vec3 third_by_difference(const Dependent& curve, double t, double step) {
  Derivatives before;
  Derivatives after;
  derive(curve, t - step, 2, before);
  derive(curve, t + step, 2, after);
  return mix(0.5 / step, after[2], -0.5 / step, before[2]);
}

BREPTOPO_INLINE void derive(const OffsetCurve& offset, double t, int order, Derivatives& out) {
  derive(offset.basis, t, std::min(order + 1, max_order), out);
  const Vec3 side = unit_tangent(offset.basis, t).cross(offset.reference);
  out[0] = mix(1, out[0], offset.distance, side.normalized());
  const UnitVector unit(out[1].cross(offset.reference));
  if (order == 0 || unit.length == 0) return;
  const Vec3 rate = out[2].cross(offset.reference);
  out[1] = mix(1, out[1], offset.distance, unit.first(rate));
  if (order == 1) return;
  out[2] = mix(1, out[2], offset.distance, unit.second(rate, rate, out[3].cross(offset.reference)));
  if (order > 2)
    out[3] = third_by_difference(offset, t, difference_step_share * range_of(offset.basis).size());
}

BREPTOPO_INLINE void derive(const CurveOnSurface& lifted, double t, int order, Derivatives& out) {
  Derivatives uv;
  Partials s;
  derive(lifted.uv, t, std::min(order, 2), uv);
  derive(lifted.surface, uv[0].x(), uv[0].y(), std::min(order, 2), s);
  out[0] = s[0][0];
  if (order == 0) return;
  const double du = uv[1].x();
  const double dv = uv[1].y();
  out[1] = mix(du, s[1][0], dv, s[0][1]);
  if (order == 1) return;
  out[2] = mix(du, mix(du, s[2][0], dv, s[1][1]), dv, mix(du, s[1][1], dv, s[0][2]));
  out[2] += mix(uv[2].x(), s[1][0], uv[2].y(), s[0][1]);
  if (order > 2)
    out[3] = third_by_difference(lifted, t, difference_step_share * range_of(lifted.uv).size());
}

BREPTOPO_INLINE void derive(const SweptSurface& swept, double u, double v, int order,
                            Partials& out) {
  Derivatives profile;
  derive(swept.profile, u, order, profile);
  for (int i = 0; i <= order; ++i) {
    out[i].fill(Vec3::Zero());
    out[i][0] = profile[i];
  }
  out[0][0] = mix(1, profile[0], v, swept.direction);
  out[0][1] = swept.direction;
}

BREPTOPO_INLINE void derive(const SpunSurface& spun, double u, double v, int order, Partials& out) {
  const Vec3& axis = spun.axis.direction;
  const double cos = std::cos(u);
  const double sin = std::sin(u);
  Derivatives profile;
  derive(spun.profile, v, order, profile);
  profile[0] -= spun.axis.origin;
  for (int j = 0; j <= order; ++j) {
    Derivatives turned;
    derive_turn(across(profile[j], axis), axis.cross(profile[j]), cos, sin, order - j, turned);
    for (int i = 1; i + j <= order; ++i) out[i][j] = turned[i];
    out[0][j] = mix(1, turned[0], profile[j].dot(axis), axis);
  }
  out[0][0] += spun.axis.origin;
}

BREPTOPO_INLINE bool is_singular(const Partials& s, const Ranges& ranges) {
  const double aspect = ranges.u.size() / ranges.v.size();
  // Below this, the cross product has lost half of its digits.
  constexpr double min_relative_area = 1e-8;
  return s[1][0].cross(s[0][1]).norm() <=
         min_relative_area * (s[1][0].squaredNorm() * aspect + s[0][1].squaredNorm() / aspect);
}

/// Returns the derivatives of ∂u × ∂v by u and by v.
inline std::array<Vec3, 2> normal_rates(const Partials& s) {
  return {s[2][0].cross(s[0][1]) + s[1][0].cross(s[1][1]),
          s[1][1].cross(s[0][1]) + s[1][0].cross(s[0][2])};
}

/// Returns the unit normal from the partials; at a singular point, its limit from inside the
/// domain.
inline Vec3 general_normal(const Surface& surface, double u, double v) {
  Partials s;
  derive(surface, u, v, 1, s);
  const Ranges ranges = ranges_of(surface);
  Vec3 normal = s[1][0].cross(s[0][1]);
  if (!is_singular(s, ranges)) return normal.normalized();

  const double step_u = ranges.u.inward(u);
  const double step_v = ranges.v.inward(v);
  derive(surface, u, v, 2, s);
  const std::array<Vec3, 2> rates = normal_rates(s);
  const Vec3 growth = mix(step_u, rates[0], step_v, rates[1]);
  // A term gives the normal only if it is at least this share of the term it is compared with.
  constexpr double min_ratio = 1e-6;
  if (normal.norm() > min_ratio * growth.norm()) return normal.normalized();
  const Vec3 speed = mix(step_u, s[1][0], step_v, s[0][1]);
  // A smaller speed, relative to the coordinates, is mostly rounding.
  constexpr double min_relative_speed = 1e-10;
  if (growth.norm() * std::abs(step_u * step_v) > min_ratio * speed.squaredNorm() &&
      speed.norm() > min_relative_speed * s[0][0].norm()) {
    return growth.normalized();
  }
  // The steps grow, so that the nearest regular point is taken.
  constexpr std::array shares{1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1};
  for (const double share : shares) {
    derive(surface, u + share * step_u, v + share * step_v, 1, s);
    normal = s[1][0].cross(s[0][1]);
    if (!is_singular(s, ranges)) break;
  }
  return normal.norm() > 0 ? normal.normalized() : Vec3(0, 0, 1);
}

BREPTOPO_INLINE Vec3 unit_normal(const Surface& surface, double u, double v) {
  return surface.visit([&]<class T>(const T& held) -> Vec3 {
    if constexpr (std::same_as<T, Plane>) {
      return held.frame.x.cross(held.frame.y);
    } else if constexpr (Revolved<T>) {
      return revolved_normal(held.frame, meridian(held, v), u);
    } else {
      return general_normal(surface, u, v);
    }
  });
}

/// Adds `distance` times the derivatives of the unit normal. `s` holds one order more.
inline void add_normal_derivatives(Partials& s, double distance, int order) {
  const UnitVector unit(s[1][0].cross(s[0][1]));
  if (unit.length == 0) return;
  const std::array<Vec3, 2> n = normal_rates(s);
  if (order > 1) {
    const Vec3 uu = s[3][0].cross(s[0][1]) + 2 * s[2][0].cross(s[1][1]) + s[1][0].cross(s[2][1]);
    const Vec3 uv = s[2][1].cross(s[0][1]) + s[2][0].cross(s[0][2]) + s[1][0].cross(s[1][2]);
    const Vec3 vv = s[1][2].cross(s[0][1]) + 2 * s[1][1].cross(s[0][2]) + s[1][0].cross(s[0][3]);
    s[2][0] += distance * unit.second(n[0], n[0], uu);
    s[1][1] += distance * unit.second(n[0], n[1], uv);
    s[0][2] += distance * unit.second(n[1], n[1], vv);
  }
  s[1][0] += distance * unit.first(n[0]);
  s[0][1] += distance * unit.first(n[1]);
}

BREPTOPO_INLINE void derive(const OffsetSurface& offset, double u, double v, int order,
                            Partials& out) {
  const OffsetBasis inner = unwrap_offsets(offset.basis);
  const Surface& basis = *inner.basis;
  const double distance = inner.distance + offset.distance;
  const Ranges ranges = ranges_of(basis);
  derive(basis, u, v, order + 1, out);
  const bool singular = is_singular(out, ranges);
  const Vec3 normal = singular ? unit_normal(basis, u, v) : out[1][0].cross(out[0][1]).normalized();
  const Vec3 point = mix(1, out[0][0], distance, normal);
  if (order > 0) {
    if (singular) {
      // The normal has no derivatives at a singular point, so they are taken just beside it.
      constexpr double inset = 1e-7;
      derive(basis, u + inset * ranges.u.inward(u), v + inset * ranges.v.inward(v), order + 1, out);
    }
    add_normal_derivatives(out, distance, order);
  }
  out[0][0] = point;
}

BREPTOPO_INLINE void derive(const Curve& curve, double t, int order, Derivatives& out) {
  curve.visit([&](const auto& held) { derive(held, t, order, out); });
}

BREPTOPO_INLINE void derive(const Surface& surface, double u, double v, int order, Partials& out) {
  surface.visit([&](const auto& held) { derive(held, u, v, order, out); });
}

}  // namespace breptopo::detail::geo
