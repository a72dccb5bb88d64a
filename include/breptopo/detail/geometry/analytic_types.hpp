#pragma once

#include <breptopo/geometry/types.hpp>

namespace breptopo::detail::geo {

/// Returns whether a surface is a plane, cylinder, cone, sphere or torus.
inline bool is_analytic(const Surface& surface) {
  return surface.get_if<Plane>() || surface.get_if<Cylinder>() || surface.get_if<Cone>() ||
         surface.get_if<Sphere>() || surface.get_if<Torus>();
}

/// Returns whether a curve, which must not be null, is a line or a conic.
inline bool is_line_or_conic(const Curve& curve) {
  return !curve.get_if<SplineCurve>() && !curve.get_if<OffsetCurve>() &&
         !curve.get_if<CurveOnSurface>();
}

}  // namespace breptopo::detail::geo
