#pragma once

// Evaluation allocates nothing. It needs geometry that is not null and has no `defect_of`. Periodic
// splines wrap; other splines continue their end spans, which is good for a short way.

#include <breptopo/geometry/types.hpp>

namespace breptopo {

/// A point of a curve, with the first and second derivatives there.
struct CurveJet {
  Vec3 point;  ///< the position in space
  Vec3 d1;     ///< the first derivative by the parameter
  Vec3 d2;     ///< the second derivative by the parameter
};

/// A point of a surface, with the first and second partial derivatives there.
struct SurfaceJet {
  Vec3 point;  ///< the position in space
  Vec3 du;     ///< ∂/∂u
  Vec3 dv;     ///< ∂/∂v
  Vec3 duu;    ///< ∂²/∂u²
  Vec3 duv;    ///< ∂²/∂u∂v
  Vec3 dvv;    ///< ∂²/∂v²
};

/// Returns the point at a parameter.
Vec3 point_at(const Curve& curve, double t);

/// Returns the point and derivatives at a parameter; at a knot, those of the span that starts
/// there.
CurveJet jet_at(const Curve& curve, double t);

/// Returns the unit tangent. Where the first derivative vanishes, its limit from inside the domain.
Vec3 tangent_at(const Curve& curve, double t);

/// Returns the point at a pair of parameters.
Vec3 point_at(const Surface& surface, const Vec2& uv);

/// Returns the point and partial derivatives at a pair of parameters.
SurfaceJet jet_at(const Surface& surface, const Vec2& uv);

/// Returns the surface's own unit normal, along ∂u × ∂v. At a pole or apex, its limit along the
/// given u.
Vec3 normal_at(const Surface& surface, const Vec2& uv);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/evaluate/evaluate.ipp>
#endif
