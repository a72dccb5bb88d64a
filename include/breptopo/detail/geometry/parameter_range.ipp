#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>

#include <algorithm>
#include <cmath>

namespace breptopo::detail::geo {

BREPTOPO_INLINE double Range::wrap(double t) const {
  if (!periodic || interval.contains(t)) return t;
  return std::clamp(wrap_from(t, interval.low, interval.length()), interval.low, interval.high);
}

BREPTOPO_INLINE Range range_of(const Curve& curve) {
  if (curve.get_if<Circle>() || curve.get_if<Ellipse>()) return angle_range;
  if (const auto* spline = curve.get_if<SplineCurve>()) return range_of(spline->basis);
  if (const auto* offset = curve.get_if<OffsetCurve>()) return range_of(offset->basis);
  if (const auto* lifted = curve.get_if<CurveOnSurface>()) return range_of(lifted->uv);
  return {};
}

BREPTOPO_INLINE Range profile_range(const Torus& torus) {
  if (torus.major_radius >= 0) return angle_range;
  const double tip = std::acos(-torus.major_radius / torus.minor_radius);
  return {{-tip, tip}};
}

BREPTOPO_INLINE Ranges ranges_of(const Surface& surface) {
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

BREPTOPO_INLINE OffsetBasis unwrap_offsets(const Surface& surface) {
  OffsetBasis result{&surface};
  while (const auto* offset = result.basis->get_if<OffsetSurface>()) {
    result = {&offset->basis, result.distance + offset->distance};
  }
  return result;
}

}  // namespace breptopo::detail::geo
