#pragma once

// Points and derivatives of geometry that is built on other geometry. These functions call each
// other as deep as it nests, which `defect_of` limits.

#include <breptopo/detail/geometry/spline_evaluation.hpp>

namespace breptopo::detail::geo {

/// Writes the point and the derivatives up to `order` to `out`, as does each overload.
void derive(const Curve& curve, double t, int order, Derivatives& out);
void derive(const Surface& surface, double u, double v, int order, Partials& out);

/// Returns the unit tangent. Where the first derivative vanishes, it is the limit from inside the
/// domain.
Vec3 unit_tangent(const Curve& curve, double t);

void derive(const OffsetCurve& offset, double t, int order, Derivatives& out);

void derive(const CurveOnSurface& lifted, double t, int order, Derivatives& out);

void derive(const SweptSurface& swept, double u, double v, int order, Partials& out);

void derive(const SpunSurface& spun, double u, double v, int order, Partials& out);

/// Returns whether the first partials are too short or too parallel to give a normal.
bool is_singular(const Partials& s, const Ranges& ranges);

/// Returns the unit normal. At a singular point, it is the limit from inside the domain.
Vec3 unit_normal(const Surface& surface, double u, double v);

/// Writes the derivatives of an offset, up to the second order only. That is enough, because nested
/// offsets are summed into one.
void derive(const OffsetSurface& offset, double u, double v, int order, Partials& out);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/derivatives.ipp>
#endif
