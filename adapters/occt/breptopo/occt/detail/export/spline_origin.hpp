#pragma once

#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_SweptSurface.hxx>
#include <TColStd_Array1OfReal.hxx>

#include <cmath>

namespace breptopo::occt::detail {

/// Knots closer than this are one, so that rounding makes no tiny span.
inline constexpr double same_knot_tolerance = 1e-9;

/// Makes the period of a spline surface, or of a spline profile, begin at `start` along u (0) or v
/// (1). Every point keeps its parameters. Other surfaces stay as they are.
inline void move_origin(const Handle(Geom_Surface) & surface, int axis, double start) {
  const auto nearest_knot = [&](const TColStd_Array1OfReal& knots) {
    int best = knots.Lower();
    for (int i = best; i < knots.Upper(); ++i) {
      if (std::abs(knots(i) - start) < std::abs(knots(best) - start)) best = i;
    }
    return best;
  };
  if (const auto spline = Handle(Geom_BSplineSurface)::DownCast(surface)) {
    if (axis == 0) {
      spline->InsertUKnot(start, 1, same_knot_tolerance, false);
      spline->SetUOrigin(nearest_knot(spline->UKnots()));
    } else {
      spline->InsertVKnot(start, 1, same_knot_tolerance, false);
      spline->SetVOrigin(nearest_knot(spline->VKnots()));
    }
  } else if (const auto swept = Handle(Geom_SweptSurface)::DownCast(surface)) {
    const auto profile = Handle(Geom_BSplineCurve)::DownCast(swept->BasisCurve());
    if (profile.IsNull()) return;
    profile->InsertKnot(start, 1, same_knot_tolerance, false);
    profile->SetOrigin(nearest_knot(profile->Knots()));
  }
}

/// Returns the curve for an edge from `start` to `end`. Open CASCADE misjudges an edge that runs
/// past the end of a periodic spline, so such an edge gets a copy whose period begins at `start`.
/// Every point keeps its parameter.
inline Handle(Geom_Curve)
    curve_for_edge(const Handle(Geom_Curve) & curve, double start, double end) {
  if (curve.IsNull() || !curve->IsPeriodic() ||
      (start >= curve->FirstParameter() - same_knot_tolerance &&
       end <= curve->LastParameter() + same_knot_tolerance) ||
      !curve->IsInstance(STANDARD_TYPE(Geom_BSplineCurve))) {
    return curve;
  }
  Handle(Geom_Curve) copy = Handle(Geom_Curve)::DownCast(curve->Copy());
  Handle(Geom_BSplineCurve)::DownCast(copy)->SetOrigin(start, same_knot_tolerance);
  return copy;
}

}  // namespace breptopo::occt::detail
