#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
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
#include <gp_Lin.hxx>
#include <gp_Lin2d.hxx>

#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

BREPTOPO_INLINE Frame import_frame(const gp_Ax22d& axes) {
  const Vec3 x = import_xyz(axes.XDirection().XY());
  const Vec3 y = import_xyz(axes.YDirection().XY());
  return {import_xyz(axes.Location().XY()), x, y, x.cross(y)};
}

BREPTOPO_INLINE SplineBasis bezier_basis(int degree) {
  SplineBasis basis{degree, std::vector<double>(degree + 1, 0)};
  basis.knots.resize(2 * basis.knots.size(), 1);
  return basis;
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
    Curve profile = import_curve<SpaceCurves>(s->BasisCurve().get(), depth + 1);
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
