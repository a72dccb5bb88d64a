#pragma once

#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_BezierCurve.hxx>
#include <Geom2d_Circle.hxx>
#include <Geom2d_Ellipse.hxx>
#include <Geom2d_Hyperbola.hxx>
#include <Geom2d_Line.hxx>
#include <Geom2d_OffsetCurve.hxx>
#include <Geom2d_Parabola.hxx>
#include <Geom2d_TrimmedCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Line.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Geom_Parabola.hxx>
#include <Geom_TrimmedCurve.hxx>

namespace breptopo::occt::detail {

/// The Open CASCADE types of curves in space.
struct SpaceCurves {
  using Base = Geom_Curve;
  using Line = Geom_Line;
  using Circle = Geom_Circle;
  using Ellipse = Geom_Ellipse;
  using Parabola = Geom_Parabola;
  using Hyperbola = Geom_Hyperbola;
  using Spline = Geom_BSplineCurve;
  using Bezier = Geom_BezierCurve;
  using Offset = Geom_OffsetCurve;
  using Trimmed = Geom_TrimmedCurve;
};

/// The Open CASCADE types of curves in a plane.
struct PlaneCurves {
  using Base = Geom2d_Curve;
  using Line = Geom2d_Line;
  using Circle = Geom2d_Circle;
  using Ellipse = Geom2d_Ellipse;
  using Parabola = Geom2d_Parabola;
  using Hyperbola = Geom2d_Hyperbola;
  using Spline = Geom2d_BSplineCurve;
  using Bezier = Geom2d_BezierCurve;
  using Offset = Geom2d_OffsetCurve;
  using Trimmed = Geom2d_TrimmedCurve;
};

}  // namespace breptopo::occt::detail
