#pragma once

#include <breptopo/detail/geometry/defects.hpp>
#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/curve_types.hpp>
#include <breptopo/occt/detail/import/geometry_import.hpp>

#include <Geom_BSplineSurface.hxx>
#include <Geom_BezierSurface.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_OffsetSurface.hxx>
#include <Geom_Plane.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_SurfaceOfRevolution.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <gp_Ax3.hxx>
#include <gp_Lin.hxx>
#include <gp_Lin2d.hxx>

#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

inline Vec3 import_xyz(const gp_XYZ& p) { return {p.X(), p.Y(), p.Z()}; }
inline Vec3 import_xyz(const gp_XY& p) { return {p.X(), p.Y(), 0}; }

inline Frame import_frame(const gp_Ax3& axes) {
  return {import_xyz(axes.Location().XYZ()), import_xyz(axes.XDirection().XYZ()),
          import_xyz(axes.YDirection().XYZ()), import_xyz(axes.Direction().XYZ())};
}

inline Frame import_frame(const gp_Ax22d& axes) {
  const Vec3 x = import_xyz(axes.XDirection().XY());
  const Vec3 y = import_xyz(axes.YDirection().XY());
  return {import_xyz(axes.Location().XY()), x, y, x.cross(y)};
}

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

inline SplineBasis bezier_basis(int degree) {
  SplineBasis basis{degree, std::vector<double>(degree + 1, 0)};
  basis.knots.resize(2 * basis.knots.size(), 1);
  return basis;
}

/// Converts a spline or Bézier curve. The poles of a periodic spline repeat until they fit the
/// knots.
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

/// The deepest nesting of geometry that is converted. Trims count as levels here, though they leave
/// none in the result.
inline constexpr int max_import_depth = 4 * breptopo::detail::geo::max_nesting;

/// Converts a curve of one of the `Types`. `depth` counts the curves and surfaces round it.
template <class Types>
Curve import_curve_of(const typename Types::Base* curve, int depth) {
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
    return import_curve_of<Types>(c->BasisCurve().get(), depth + 1);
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
    Curve basis = import_curve_of<Types>(c->BasisCurve().get(), depth + 1);
    if (basis) return OffsetCurve{std::move(basis), c->Offset(), offset_reference(*c)};
  }
  return {};
}

BREPTOPO_INLINE Curve import_curve(const Geom_Curve* curve) {
  return import_curve_of<SpaceCurves>(curve, 0);
}

BREPTOPO_INLINE Curve import_curve(const Geom2d_Curve* curve) {
  return import_curve_of<PlaneCurves>(curve, 0);
}

template <class Source>
SplineSurface import_spline_surface(const Source& source, SplineBasis u, SplineBasis v) {
  SplineSurface spline{std::move(u), std::move(v), {}};
  const bool rational = source.IsURational() || source.IsVRational();
  spline.poles.reserve(static_cast<std::size_t>(spline.u.pole_count()) * spline.v.pole_count());
  for (int i = 0; i < spline.u.pole_count(); ++i) {
    for (int j = 0; j < spline.v.pole_count(); ++j) {
      const int row = i % source.NbUPoles() + 1;
      const int column = j % source.NbVPoles() + 1;
      spline.poles.push_back(import_xyz(source.Pole(row, column).Coord()));
      if (rational) spline.weights.push_back(source.Weight(row, column));
    }
  }
  return spline;
}

BREPTOPO_INLINE Surface import_surface(const Geom_Surface* surface, int depth) {
  if (surface == nullptr || depth > max_import_depth) return {};
  if (const auto* s = dynamic_cast<const Geom_Plane*>(surface)) {
    return Plane{import_frame(s->Position())};
  }
  if (const auto* s = dynamic_cast<const Geom_CylindricalSurface*>(surface)) {
    return Cylinder{import_frame(s->Position()), s->Radius()};
  }
  if (const auto* s = dynamic_cast<const Geom_ConicalSurface*>(surface)) {
    return Cone{import_frame(s->Position()), s->RefRadius(), s->SemiAngle()};
  }
  if (const auto* s = dynamic_cast<const Geom_SphericalSurface*>(surface)) {
    return Sphere{import_frame(s->Position()), s->Radius()};
  }
  if (const auto* s = dynamic_cast<const Geom_ToroidalSurface*>(surface)) {
    return Torus{import_frame(s->Position()), s->MajorRadius(), s->MinorRadius()};
  }
  if (const auto* s = dynamic_cast<const Geom_BSplineSurface*>(surface)) {
    return import_spline_surface(*s,
                                 import_basis(s->UDegree(), s->UKnotSequence(), s->IsUPeriodic()),
                                 import_basis(s->VDegree(), s->VKnotSequence(), s->IsVPeriodic()));
  }
  if (const auto* s = dynamic_cast<const Geom_BezierSurface*>(surface)) {
    return import_spline_surface(*s, bezier_basis(s->UDegree()), bezier_basis(s->VDegree()));
  }
  if (const auto* s = dynamic_cast<const Geom_RectangularTrimmedSurface*>(surface)) {
    return import_surface(s->BasisSurface().get(), depth + 1);
  }
  if (const auto* s = dynamic_cast<const Geom_SweptSurface*>(surface)) {
    Curve profile = import_curve_of<SpaceCurves>(s->BasisCurve().get(), depth + 1);
    if (!profile) return {};
    if (const auto* spun = dynamic_cast<const Geom_SurfaceOfRevolution*>(s)) {
      return SpunSurface{std::move(profile), import_line(spun->Axis())};
    }
    return SweptSurface{std::move(profile), import_xyz(s->Direction().XYZ())};
  }
  if (const auto* s = dynamic_cast<const Geom_OffsetSurface*>(surface)) {
    const Surface basis = import_surface(s->BasisSurface().get(), depth + 1);
    const auto inner = breptopo::detail::geo::unwrap_offsets(basis);
    if (basis) return OffsetSurface{*inner.basis, inner.distance + s->Offset()};
  }
  return {};
}

}  // namespace breptopo::occt::detail
