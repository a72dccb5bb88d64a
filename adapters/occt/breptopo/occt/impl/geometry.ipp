#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/occt/detail/import/geometry_import.hpp>
#include <breptopo/occt/geometry.hpp>

#include <gp_Vec.hxx>

#include <cmath>
#include <string>

namespace breptopo::occt {
namespace detail {

/// Returns the geometry that was converted from `source`, or the reason why it cannot be used.
template <class Geometry>
Result<Geometry> checked_import(Geometry geometry, const Standard_Transient* source) {
  if (source == nullptr) return Error{ErrorCode::missing_geometry, "a curve or surface is missing"};
  if (!geometry) {
    return Error{ErrorCode::unsupported,
                 std::string("cannot convert a ") + source->DynamicType()->Name()};
  }
  if (const auto defect = defect_of(geometry)) {
    return Error{ErrorCode::invalid_geometry, std::string(*defect)};
  }
  return geometry;
}

}  // namespace detail

BREPTOPO_INLINE Vec3 to_vector(const gp_Pnt& point) { return {point.X(), point.Y(), point.Z()}; }

BREPTOPO_INLINE gp_Pnt to_point(const Vec3& point) { return {point.x(), point.y(), point.z()}; }

BREPTOPO_INLINE Placement to_placement(const gp_Trsf& trsf) {
  Placement placement;
  for (int row = 0; row < 3; ++row) {
    for (int column = 0; column < 4; ++column) {
      placement(row, column) = trsf.Value(row + 1, column + 1);
    }
  }
  return placement;
}

BREPTOPO_INLINE gp_Trsf to_trsf(const Placement& placement) {
  const auto& m = placement.matrix();
  gp_Trsf trsf;
  if (placement.linear().isIdentity(0)) {
    if (!m.col(3).isZero(0)) trsf.SetTranslation(gp_Vec(m(0, 3), m(1, 3), m(2, 3)));
    return trsf;
  }
  trsf.SetValues(m(0, 0), m(0, 1), m(0, 2), m(0, 3), m(1, 0), m(1, 1), m(1, 2), m(1, 3), m(2, 0),
                 m(2, 1), m(2, 2), m(2, 3));
  // A scale this close to 1 is only rounding. Shapes refuse a location whose scale is off by as
  // little as 1e-14.
  constexpr double scale_rounding = 1e-12;
  if (std::abs(std::abs(trsf.ScaleFactor()) - 1) < scale_rounding) {
    trsf.SetScaleFactor(trsf.ScaleFactor() < 0 ? -1 : 1);
  }
  return trsf;
}

BREPTOPO_INLINE Result<Curve> to_curve(const Handle(Geom_Curve) & curve) {
  return detail::checked_import(detail::import_curve(curve.get()), curve.get());
}

BREPTOPO_INLINE Result<Curve> to_curve(const Handle(Geom2d_Curve) & curve) {
  return detail::checked_import(detail::import_curve(curve.get()), curve.get());
}

BREPTOPO_INLINE Result<Surface> to_surface(const Handle(Geom_Surface) & surface) {
  return detail::checked_import(detail::import_surface(surface.get()), surface.get());
}

}  // namespace breptopo::occt
