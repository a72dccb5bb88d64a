#pragma once

#include <breptopo/geometry/types.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace breptopo::detail::geo {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double full_turn = 2 * std::numbers::pi;

/// The parameters of a curve, or of one direction of a surface. Unlike a Domain, it costs no
/// evaluation.
struct Range {
  Interval interval = {-infinity, infinity};
  bool periodic = false;

  /// The parameters that may be evaluated.
  [[nodiscard]] Interval limits() const { return periodic ? Range().interval : interval; }
  /// The length, or 1 if there is no end.
  [[nodiscard]] double size() const {
    return std::isfinite(interval.length()) ? interval.length() : 1;
  }
  /// Brings a periodic parameter into the interval.
  [[nodiscard]] double wrap(double t) const {
    if (!periodic || interval.contains(t)) return t;
    const double period = interval.length();
    return std::clamp(t - period * std::floor((t - interval.low) / period), interval.low,
                      interval.high);
  }
  /// Moves a periodic parameter by whole periods, to lie nearest to `hint`.
  [[nodiscard]] double nearest(double t, double hint) const {
    return periodic ? t + interval.length() * std::round((hint - t) / interval.length()) : t;
  }
  /// A step of the range's size from `t` towards its middle.
  [[nodiscard]] double inward(double t) const {
    return std::isfinite(interval.length()) && wrap(t) > interval.at(0.5) ? -size() : size();
  }
};

struct Ranges {
  Range u;
  Range v;
};

inline constexpr Range angle_range{{0, full_turn}, true};

inline double clamp_to(Interval interval, double t) {
  return std::max(interval.low, std::min(t, interval.high));
}

inline Range range_of(const SplineBasis& basis) {
  return {{basis.knots[basis.degree], basis.knots[basis.pole_count()]}, basis.periodic};
}

inline Range range_of(const Curve& curve) {
  if (curve.get_if<Circle>() || curve.get_if<Ellipse>()) return angle_range;
  if (const auto* spline = curve.get_if<SplineCurve>()) return range_of(spline->basis);
  if (const auto* offset = curve.get_if<OffsetCurve>()) return range_of(offset->basis);
  if (const auto* lifted = curve.get_if<CurveOnSurface>()) return range_of(lifted->uv);
  return {};
}

/// A lemon ends where its profile meets the axis; other tori have the whole circle.
inline Range profile_range(const Torus& torus) {
  if (torus.major_radius >= 0) return angle_range;
  const double tip = std::acos(-torus.major_radius / torus.minor_radius);
  return {{-tip, tip}};
}

inline Ranges ranges_of(const Surface& surface) {
  if (surface.get_if<Plane>()) return {};
  if (surface.get_if<Sphere>()) return {angle_range, {{-full_turn / 4, full_turn / 4}}};
  if (const auto* torus = surface.get_if<Torus>()) return {angle_range, profile_range(*torus)};
  if (const auto* spline = surface.get_if<SplineSurface>()) {
    return {range_of(spline->u), range_of(spline->v)};
  }
  if (const auto* swept = surface.get_if<SweptSurface>()) return {range_of(swept->profile), {}};
  if (const auto* spun = surface.get_if<SpunSurface>()) {
    return {angle_range, range_of(spun->profile)};
  }
  if (const auto* offset = surface.get_if<OffsetSurface>()) return ranges_of(offset->basis);
  return {angle_range, {}};
}

/// A surface as one offset, perhaps of zero, from a basis that is no offset.
struct Unwrapped {
  const Surface* basis;
  double distance = 0;
};

inline Unwrapped unwrap_offsets(const Surface& surface) {
  Unwrapped result{&surface};
  while (const auto* offset = result.basis->get_if<OffsetSurface>()) {
    result = {&offset->basis, result.distance + offset->distance};
  }
  return result;
}

}  // namespace breptopo::detail::geo
