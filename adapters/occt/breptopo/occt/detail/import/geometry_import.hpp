#pragma once

// Open CASCADE's geometry as native geometry. What has no counterpart becomes a null handle.

#include <breptopo/detail/geometry/defects.hpp>
#include <breptopo/geometry/types.hpp>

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
#include <Geom_Surface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <gp_Ax3.hxx>

#include <utility>

namespace breptopo::occt::detail {

/// The Open CASCADE types of curves in space, and below of those in a plane.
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

inline Vec3 import_xyz(const gp_XYZ& p) { return {p.X(), p.Y(), p.Z()}; }
inline Vec3 import_xyz(const gp_XY& p) { return {p.X(), p.Y(), 0}; }

inline Frame import_frame(const gp_Ax3& axes) {
  return {import_xyz(axes.Location().XYZ()), import_xyz(axes.XDirection().XYZ()),
          import_xyz(axes.YDirection().XYZ()), import_xyz(axes.Direction().XYZ())};
}

Frame import_frame(const gp_Ax22d& axes);

inline Line import_line(const gp_Ax1& axis) {
  return {import_xyz(axis.Location().XYZ()), import_xyz(axis.Direction().XYZ())};
}

inline Line import_line(const gp_Ax2d& axis) {
  return {import_xyz(axis.Location().XY()), import_xyz(axis.Direction().XY())};
}

inline Vec3 offset_reference(const Geom_OffsetCurve& c) { return import_xyz(c.Direction().XYZ()); }
inline Vec3 offset_reference(const Geom2d_OffsetCurve& /*curve*/) { return Vec3::UnitZ(); }

inline SplineBasis import_basis(int degree, const TColStd_Array1OfReal& knots, bool periodic) {
  return {degree, {&knots.First(), &knots.First() + knots.Length()}, periodic};
}

SplineBasis bezier_basis(int degree);

/// The poles of a periodic spline repeat until they fit the knots.
template <class Source>
SplineCurve import_spline_curve(const Source& source, SplineBasis basis) {
  SplineCurve spline{std::move(basis), {}};
  spline.poles.reserve(spline.basis.pole_count());
  for (int i = 0; i < spline.basis.pole_count(); ++i) {
    const int index = i % source.NbPoles() + 1;
    spline.poles.push_back(import_xyz(source.Pole(index).Coord()));
    if (source.IsRational()) spline.weights.push_back(source.Weight(index));
  }
  return spline;
}

/// Trims count as levels here, though they leave none in the result.
inline constexpr int max_import_depth = 4 * breptopo::detail::geo::max_nesting;

template <class Types>
Curve import_curve(const typename Types::Base* curve, int depth = 0) {
  if (curve == nullptr || depth > max_import_depth) return {};
  if (const auto* c = dynamic_cast<const typename Types::Line*>(curve)) {
    return import_line(c->Position());
  }
  if (const auto* c = dynamic_cast<const typename Types::Circle*>(curve)) {
    return Circle{import_frame(c->Position()), c->Radius()};
  }
  if (const auto* c = dynamic_cast<const typename Types::Spline*>(curve)) {
    return import_spline_curve(*c, import_basis(c->Degree(), c->KnotSequence(), c->IsPeriodic()));
  }
  if (const auto* c = dynamic_cast<const typename Types::Trimmed*>(curve)) {
    return import_curve<Types>(c->BasisCurve().get(), depth + 1);
  }
  if (const auto* c = dynamic_cast<const typename Types::Ellipse*>(curve)) {
    return Ellipse{import_frame(c->Position()), c->MajorRadius(), c->MinorRadius()};
  }
  if (const auto* c = dynamic_cast<const typename Types::Parabola*>(curve)) {
    return Parabola{import_frame(c->Position()), c->Focal()};
  }
  if (const auto* c = dynamic_cast<const typename Types::Hyperbola*>(curve)) {
    return Hyperbola{import_frame(c->Position()), c->MajorRadius(), c->MinorRadius()};
  }
  if (const auto* c = dynamic_cast<const typename Types::Bezier*>(curve)) {
    return import_spline_curve(*c, bezier_basis(c->Degree()));
  }
  if (const auto* c = dynamic_cast<const typename Types::Offset*>(curve)) {
    Curve basis = import_curve<Types>(c->BasisCurve().get(), depth + 1);
    if (basis) return OffsetCurve{std::move(basis), c->Offset(), offset_reference(*c)};
  }
  return {};
}

Surface import_surface(const Geom_Surface* surface, int depth = 0);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/import/geometry_import.ipp>
#endif
