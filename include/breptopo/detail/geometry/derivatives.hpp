#pragma once

// Points and derivatives of geometry that is built on other geometry. These functions call each
// other as deep as it nests, which `defect_of` limits.

#include <breptopo/detail/geometry/spline_evaluation.hpp>

namespace breptopo::detail::geo {

void derive(const Curve& curve, double t, int order, Derivatives& out);
void derive(const Surface& surface, double u, double v, int order, Partials& out);

/// The unit tangent; where the curve rests, its limit from inside the domain.
Vec3 unit_tangent(const Curve& curve, double t);

void derive(const OffsetCurve& offset, double t, int order, Derivatives& out);

void derive(const CurveOnSurface& lifted, double t, int order, Derivatives& out);

void derive(const SweptSurface& swept, double u, double v, int order, Partials& out);

void derive(const SpunSurface& spun, double u, double v, int order, Partials& out);

/// Whether the first partials are too short or too parallel to give a normal.
bool is_singular(const Partials& s, const Ranges& ranges);

Vec3 unit_normal(const Surface& surface, double u, double v);

/// Up to the second order, since no offset has an offset as its basis once they are summed.
void derive(const OffsetSurface& offset, double u, double v, int order, Partials& out);

void derive(const Curve& curve, double t, int order, Derivatives& out);

void derive(const Surface& surface, double u, double v, int order, Partials& out);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/derivatives.ipp>
#endif
