#pragma once

// Evaluation allocates nothing. It needs geometry that is not null and has no `defect_of`. Periodic
// splines wrap; other splines continue their end spans, which is good for a short way.

#include <breptopo/geometry/detail/derivatives.hpp>
#include <breptopo/geometry/types.hpp>

namespace breptopo {

/// A point of a curve, with the first and second derivatives there.
struct CurveJet {
  Vec3 point;
  Vec3 d1;
  Vec3 d2;
};

/// A point of a surface, with the first and second partial derivatives there.
struct SurfaceJet {
  Vec3 point;
  Vec3 du;
  Vec3 dv;
  Vec3 duu;
  Vec3 duv;
  Vec3 dvv;
};

/// The point at a parameter.
inline Vec3 point_at(const Curve& curve, double t) {
  if (const auto* line = curve.get_if<Line>()) return line->origin + t * line->direction;
  detail::geo::Derivatives d;
  detail::geo::derive(curve, t, 0, d);
  return d[0];
}

/// The point and derivatives at a parameter; at a knot, those of the span that starts there.
inline CurveJet jet_at(const Curve& curve, double t) {
  detail::geo::Derivatives d;
  detail::geo::derive(curve, t, 2, d);
  return {d[0], d[1], d[2]};
}

/// The unit tangent. Where the first derivative vanishes, its limit from inside the domain.
inline Vec3 tangent_at(const Curve& curve, double t) {
  if (const auto* line = curve.get_if<Line>()) return line->direction;
  return detail::geo::unit_tangent(curve, t);
}

/// The point at a pair of parameters.
inline Vec3 point_at(const Surface& surface, const Vec2& uv) {
  if (const auto* plane = surface.get_if<Plane>()) return plane->frame.point(uv.x(), uv.y());
  detail::geo::Partials s;
  detail::geo::derive(surface, uv.x(), uv.y(), 0, s);
  return s[0][0];
}

/// The point and partial derivatives at a pair of parameters.
inline SurfaceJet jet_at(const Surface& surface, const Vec2& uv) {
  detail::geo::Partials s;
  detail::geo::derive(surface, uv.x(), uv.y(), 2, s);
  return {s[0][0], s[1][0], s[0][1], s[2][0], s[1][1], s[0][2]};
}

/// The surface's own unit normal, along ∂u × ∂v. At a pole or apex, its limit along the given u.
inline Vec3 normal_at(const Surface& surface, const Vec2& uv) {
  return detail::geo::unit_normal(surface, uv.x(), uv.y());
}

}  // namespace breptopo
