#pragma once

#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_SweptSurface.hxx>
#include <TColStd_Array1OfReal.hxx>

#include <cmath>

namespace breptopo::occt::detail {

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
  constexpr double same_knot = 1e-9;
  if (const auto spline = Handle(Geom_BSplineSurface)::DownCast(surface)) {
    if (axis == 0) {
      spline->InsertUKnot(start, 1, same_knot, false);
      spline->SetUOrigin(nearest_knot(spline->UKnots()));
    } else {
      spline->InsertVKnot(start, 1, same_knot, false);
      spline->SetVOrigin(nearest_knot(spline->VKnots()));
    }
  } else if (const auto swept = Handle(Geom_SweptSurface)::DownCast(surface)) {
    const auto profile = Handle(Geom_BSplineCurve)::DownCast(swept->BasisCurve());
    if (profile.IsNull()) return;
    profile->InsertKnot(start, 1, same_knot, false);
    profile->SetOrigin(nearest_knot(profile->Knots()));
  }
}

/// Open CASCADE misjudges an edge that runs past the end of a periodic spline. For such an edge
/// this gives a copy whose period begins with it. Every point keeps its parameter.
inline Handle(Geom_Curve) holding(const Handle(Geom_Curve) & curve, double start, double end) {
  constexpr double same_knot = 1e-9;
  if (curve.IsNull() || !curve->IsPeriodic() ||
      (start >= curve->FirstParameter() - same_knot && end <= curve->LastParameter() + same_knot) ||
      !curve->IsInstance(STANDARD_TYPE(Geom_BSplineCurve))) {
    return curve;
  }
  Handle(Geom_Curve) copy = Handle(Geom_Curve)::DownCast(curve->Copy());
  Handle(Geom_BSplineCurve)::DownCast(copy)->SetOrigin(start, same_knot);
  return copy;
}

}  // namespace breptopo::occt::detail
