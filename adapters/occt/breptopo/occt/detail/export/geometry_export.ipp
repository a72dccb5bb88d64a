#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/geometry/spline_evaluation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/occt/detail/curve_types.hpp>
#include <breptopo/occt/detail/export/geometry_export.hpp>

#include <Geom_BSplineSurface.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_OffsetSurface.hxx>
#include <Geom_Plane.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_SurfaceOfRevolution.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <TColStd_Array1OfInteger.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <TColStd_Array2OfReal.hxx>
#include <TColgp_Array2OfPnt.hxx>
#include <gp_Ax3.hxx>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::occt::detail {

/// A basis as Open CASCADE stores it: distinct knots, their multiplicities, and no repeated poles.
struct PackedBasis {
  explicit PackedBasis(const SplineBasis& basis);

  TColStd_Array1OfReal knots{1, 1};
  TColStd_Array1OfInteger multiplicities{1, 1};
  int first_pole = 0;
  int pole_count;
};

inline PackedBasis::PackedBasis(const SplineBasis& basis) : pole_count(basis.pole_count()) {
  const Interval domain = breptopo::detail::geo::range_of(basis).interval;
  std::vector<double> distinct;
  std::vector<int> counts;
  for (const double knot : basis.knots) {
    if (basis.periodic && !domain.contains(knot)) continue;
    if (distinct.empty() || knot != distinct.back()) {
      distinct.push_back(knot);
      counts.push_back(0);
    }
    ++counts.back();
  }
  if (basis.periodic) {
    first_pole = breptopo::detail::geo::span_of(basis, domain.low) - basis.degree;
    counts.front() = counts.back() = std::min(counts.front(), basis.degree);
    pole_count = -counts.back();
    for (const int count : counts) pole_count += count;
  }
  const int size = static_cast<int>(distinct.size());
  knots.Resize(1, size, false);
  multiplicities.Resize(1, size, false);
  for (int i = 0; i < size; ++i) {
    knots(i + 1) = distinct[i];
    multiplicities(i + 1) = counts[i];
  }
}

/// Makes the Open CASCADE values for a curve in space.
struct SpaceExport : SpaceCurves {
  static gp_Pnt point(const Vec3& p) { return {p.x(), p.y(), p.z()}; }
  static gp_Dir direction(const Vec3& d) { return {d.x(), d.y(), d.z()}; }
  /// Returns the axes of a conic. A conic does not depend on z, so a left-handed frame can simply
  /// turn it round.
  static gp_Ax2 axes(const Frame& f) {
    return {point(f.origin), direction(f.x.cross(f.y)), direction(f.x)};
  }
  static Handle(Geom_Curve) offset(const Handle(Geom_Curve) & basis, const OffsetCurve& curve) {
    return new Geom_OffsetCurve(basis, curve.distance, direction(curve.reference), true);
  }
};

/// Makes the Open CASCADE values for a curve in a plane.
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

BREPTOPO_INLINE Handle(Geom_Curve) to_geom(const Curve& curve) {
  return export_curve<SpaceExport>(curve);
}

BREPTOPO_INLINE Handle(Geom2d_Curve) to_geom2d(const Curve& curve) {
  return export_curve<PlaneExport>(curve);
}

inline gp_Ax3 export_frame(const Frame& frame) {
  gp_Ax3 axes(SpaceExport::point(frame.origin), SpaceExport::direction(frame.z),
              SpaceExport::direction(frame.x));
  if (!frame.is_right_handed()) axes.YReverse();
  return axes;
}

/// Converts a cone. Open CASCADE wants an acute angle and no negative radius, which turning axes
/// round achieves.
inline Handle(Geom_Surface) export_cone(Cone cone) {
  if (std::cos(cone.half_angle) < 0) cone.frame.z = -cone.frame.z;
  if (std::abs(cone.half_angle) > breptopo::detail::half_turn / 2) {
    cone.half_angle = std::asin(std::sin(cone.half_angle));
  }
  if (cone.radius < 0) {
    const Frame& f = cone.frame;
    cone = {{f.origin, -f.x, -f.y, f.z}, -cone.radius, -cone.half_angle};
  }
  return new Geom_ConicalSurface(export_frame(cone.frame), cone.half_angle, cone.radius);
}

inline Handle(Geom_Surface) export_spin(const Handle(Geom_Curve) & profile, const Line& axis) {
  return new Geom_SurfaceOfRevolution(
      profile, gp_Ax1(SpaceExport::point(axis.origin), SpaceExport::direction(axis.direction)));
}

inline Handle(Geom_Surface) export_torus(const Torus& torus) {
  const Frame& f = torus.frame;
  if (torus.major_radius >= 0) {
    return new Geom_ToroidalSurface(export_frame(f), torus.major_radius, torus.minor_radius);
  }
  const Circle circle{{f.point(torus.major_radius, 0), f.x, f.z, f.x.cross(f.z)},
                      torus.minor_radius};
  const Interval arc = breptopo::detail::geo::profile_range(torus).interval;
  return export_spin(new Geom_TrimmedCurve(to_geom(Curve(circle)), arc.low, arc.high, true, false),
                     {f.origin, f.x.cross(f.y)});
}

inline Handle(Geom_Surface) export_spline(const SplineSurface& spline) {
  const PackedBasis u(spline.u);
  const PackedBasis v(spline.v);
  TColgp_Array2OfPnt poles(1, u.pole_count, 1, v.pole_count);
  TColStd_Array2OfReal weights(1, u.pole_count, 1, v.pole_count);
  const std::size_t stride = spline.v.pole_count();
  for (int i = 0; i < u.pole_count; ++i) {
    for (int j = 0; j < v.pole_count; ++j) {
      const std::size_t index = (u.first_pole + i) * stride + v.first_pole + j;
      poles(i + 1, j + 1) = SpaceExport::point(spline.poles[index]);
      weights(i + 1, j + 1) = spline.weights.empty() ? 1 : spline.weights[index];
    }
  }
  return new Geom_BSplineSurface(poles, weights, u.knots, v.knots, u.multiplicities,
                                 v.multiplicities, spline.u.degree, spline.v.degree,
                                 spline.u.periodic, spline.v.periodic);
}

BREPTOPO_INLINE Handle(Geom_Surface) to_geom(const Surface& surface) {
  if (const auto* s = surface.get_if<Plane>()) return new Geom_Plane(export_frame(s->frame));
  if (const auto* s = surface.get_if<Cylinder>()) {
    return new Geom_CylindricalSurface(export_frame(s->frame), s->radius);
  }
  if (const auto* s = surface.get_if<Cone>()) return export_cone(*s);
  if (const auto* s = surface.get_if<Sphere>()) {
    return new Geom_SphericalSurface(export_frame(s->frame), s->radius);
  }
  if (const auto* s = surface.get_if<Torus>()) return export_torus(*s);
  if (const auto* s = surface.get_if<SplineSurface>()) return export_spline(*s);
  if (const auto* s = surface.get_if<SweptSurface>()) {
    const Handle(Geom_Curve) profile = to_geom(s->profile);
    if (profile.IsNull()) return {};
    return new Geom_SurfaceOfLinearExtrusion(profile, SpaceExport::direction(s->direction));
  }
  if (const auto* s = surface.get_if<SpunSurface>()) {
    const Handle(Geom_Curve) profile = to_geom(s->profile);
    if (!profile.IsNull()) return export_spin(profile, s->axis);
  }
  if (const auto* s = surface.get_if<OffsetSurface>()) {
    const Handle(Geom_Surface) basis = to_geom(s->basis);
    if (!basis.IsNull()) return new Geom_OffsetSurface(basis, s->distance, true);
  }
  return {};
}

}  // namespace breptopo::occt::detail
