#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/derivatives.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/evaluate.hpp>

namespace breptopo {

BREPTOPO_INLINE Vec3 point_at(const Curve& curve, double t) {
  if (const auto* line = curve.get_if<Line>()) return line->origin + t * line->direction;
  detail::geo::Derivatives d;
  detail::geo::derive(curve, t, 0, d);
  return d[0];
}

BREPTOPO_INLINE CurveJet jet_at(const Curve& curve, double t) {
  detail::geo::Derivatives d;
  detail::geo::derive(curve, t, 2, d);
  return {d[0], d[1], d[2]};
}

BREPTOPO_INLINE Vec3 tangent_at(const Curve& curve, double t) {
  if (const auto* line = curve.get_if<Line>()) return line->direction;
  return detail::geo::unit_tangent(curve, t);
}

BREPTOPO_INLINE Vec3 point_at(const Surface& surface, const Vec2& uv) {
  if (const auto* plane = surface.get_if<Plane>()) return plane->frame.point(uv.x(), uv.y());
  detail::geo::Partials s;
  detail::geo::derive(surface, uv.x(), uv.y(), 0, s);
  return s[0][0];
}

BREPTOPO_INLINE SurfaceJet jet_at(const Surface& surface, const Vec2& uv) {
  detail::geo::Partials s;
  detail::geo::derive(surface, uv.x(), uv.y(), 2, s);
  return {s[0][0], s[1][0], s[0][1], s[2][0], s[1][1], s[0][2]};
}

BREPTOPO_INLINE Vec3 normal_at(const Surface& surface, const Vec2& uv) {
  return detail::geo::unit_normal(surface, uv.x(), uv.y());
}

}  // namespace breptopo
