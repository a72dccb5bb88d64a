#pragma once

// Native geometry as Open CASCADE's, with the same parameters. These functions may throw
// Standard_Failure.

#include <breptopo/occt/detail/import/geometry_import.hpp>

#include <TColStd_Array1OfInteger.hxx>
#include <TColStd_Array1OfReal.hxx>

namespace breptopo::occt::detail {

/// A basis as Open CASCADE stores it: distinct knots, their multiplicities, and no repeated poles.
struct PackedBasis {
  explicit PackedBasis(const SplineBasis& basis);

  TColStd_Array1OfReal knots{1, 1};
  TColStd_Array1OfInteger multiplicities{1, 1};
  int first_pole = 0;
  int pole_count;
};

struct SpaceExport : SpaceCurves {
  static gp_Pnt point(const Vec3& p) { return {p.x(), p.y(), p.z()}; }
  static gp_Dir direction(const Vec3& d) { return {d.x(), d.y(), d.z()}; }
  /// A conic does not depend on z, so a left-handed frame can simply turn it round.
  static gp_Ax2 axes(const Frame& f) {
    return {point(f.origin), direction(f.x.cross(f.y)), direction(f.x)};
  }
  static Handle(Geom_Curve) offset(const Handle(Geom_Curve) & basis, const OffsetCurve& curve) {
    return new Geom_OffsetCurve(basis, curve.distance, direction(curve.reference), true);
  }
};

struct PlaneExport : PlaneCurves {
  static gp_Pnt2d point(const Vec3& p) { return {p.x(), p.y()}; }
  static gp_Dir2d direction(const Vec3& d) { return {d.x(), d.y()}; }
  static gp_Ax22d axes(const Frame& f) { return {point(f.origin), direction(f.x), direction(f.y)}; }
  static Handle(Geom2d_Curve) offset(const Handle(Geom2d_Curve) & basis, const OffsetCurve& curve) {
    return new Geom2d_OffsetCurve(basis, curve.reference.z() < 0 ? -curve.distance : curve.distance,
                                  true);
  }
};

template <class To>
opencascade::handle<typename To::Base> export_spline(const SplineCurve& spline) {
  const PackedBasis basis(spline.basis);
  NCollection_Array1<decltype(To::point(Vec3()))> poles(1, basis.pole_count);
  TColStd_Array1OfReal weights(1, basis.pole_count);
  for (int i = 0; i < basis.pole_count; ++i) {
    poles(i + 1) = To::point(spline.poles[basis.first_pole + i]);
    weights(i + 1) = spline.weights.empty() ? 1 : spline.weights[basis.first_pole + i];
  }
  return new typename To::Spline(poles, weights, basis.knots, basis.multiplicities,
                                 spline.basis.degree, spline.basis.periodic);
}

template <class To>
opencascade::handle<typename To::Base> export_curve(const Curve& curve) {
  if (const auto* c = curve.get_if<Line>()) {
    return new typename To::Line(To::point(c->origin), To::direction(c->direction));
  }
  if (const auto* c = curve.get_if<Circle>()) {
    return new typename To::Circle(To::axes(c->frame), c->radius);
  }
  if (const auto* c = curve.get_if<Ellipse>()) {
    return new typename To::Ellipse(To::axes(c->frame), c->major_radius, c->minor_radius);
  }
  if (const auto* c = curve.get_if<Parabola>()) {
    return new typename To::Parabola(To::axes(c->frame), c->focal_length);
  }
  if (const auto* c = curve.get_if<Hyperbola>()) {
    return new typename To::Hyperbola(To::axes(c->frame), c->major_radius, c->minor_radius);
  }
  if (const auto* c = curve.get_if<SplineCurve>()) return export_spline<To>(*c);
  if (const auto* c = curve.get_if<OffsetCurve>()) {
    const auto basis = export_curve<To>(c->basis);
    if (!basis.IsNull()) return To::offset(basis, *c);
  }
  return {};
}

/// Null for a null curve, and for one that is or is built on a CurveOnSurface.
inline Handle(Geom_Curve) to_geom(const Curve& curve) { return export_curve<SpaceExport>(curve); }

/// As `to_geom`, for a curve in the plane z = 0.
inline Handle(Geom2d_Curve) to_geom2d(const Curve& curve) {
  return export_curve<PlaneExport>(curve);
}

Handle(Geom_Surface) export_spline(const SplineSurface& spline);

/// Null for a null surface, and for one whose profile `to_geom` cannot convert. A lemon becomes a
/// surface of revolution.
Handle(Geom_Surface) to_geom(const Surface& surface);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/export/geometry_export.ipp>
#endif
