#pragma once

// Evaluation allocates nothing. It needs geometry that is not null and has no `defect_of`. Periodic
// splines wrap; other splines continue their end spans, which is good for a short way.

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
Vec3 point_at(const Curve& curve, double t);

/// The point and derivatives at a parameter; at a knot, those of the span that starts there.
CurveJet jet_at(const Curve& curve, double t);

/// The unit tangent. Where the first derivative vanishes, its limit from inside the domain.
Vec3 tangent_at(const Curve& curve, double t);

/// The point at a pair of parameters.
Vec3 point_at(const Surface& surface, const Vec2& uv);

/// The point and partial derivatives at a pair of parameters.
SurfaceJet jet_at(const Surface& surface, const Vec2& uv);

/// The surface's own unit normal, along ∂u × ∂v. At a pole or apex, its limit along the given u.
Vec3 normal_at(const Surface& surface, const Vec2& uv);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/evaluate/evaluate.ipp>
#endif
