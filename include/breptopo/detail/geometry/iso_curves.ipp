#pragma once

#include <breptopo/detail/geometry/analytic_evaluation.hpp>
#include <breptopo/detail/geometry/iso_curves.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/transform.hpp>

#include <concepts>
#include <cstddef>
#include <optional>
#include <utility>

namespace breptopo::detail::geo {

BREPTOPO_INLINE std::optional<Line> axis_of(const Surface& surface) {
  return surface.visit([]<class T>(const T& held) -> std::optional<Line> {
    if constexpr (OneOf<T, Cylinder, Cone, Sphere, Torus>) {
      return Line{held.frame.origin, held.frame.x.cross(held.frame.y)};
    } else if constexpr (std::same_as<T, SpunSurface>) {
      return held.axis;
    } else {
      return std::nullopt;
    }
  });
}

/// Returns the exact iso-curve of a spline surface.
inline SplineCurve spline_iso_curve(const SplineSurface& surface, int along, double level) {
  const SplineBasis& held = along == 0 ? surface.v : surface.u;
  SplineCurve curve{along == 0 ? surface.u : surface.v, {}};
  for (int i = 0; i < curve.basis.pole_count(); ++i) {
    SplineCurve points{held, {}};
    SplineCurve weights{held, {}};
    for (int j = 0; j < held.pole_count(); ++j) {
      const int row = along == 0 ? i : j;
      const int index = row * surface.v.pole_count() + (i + j - row);
      const auto pole = static_cast<std::size_t>(index);
      const double weight = surface.weights.empty() ? 1 : surface.weights[pole];
      points.poles.emplace_back(weight * surface.poles[pole]);
      weights.poles.emplace_back(weight, 0, 0);
    }
    const double weight = point_at(Curve(std::move(weights)), level).x();
    curve.poles.emplace_back(point_at(Curve(std::move(points)), level) / weight);
    if (!surface.weights.empty()) curve.weights.push_back(weight);
  }
  return curve;
}

BREPTOPO_INLINE Curve iso_curve(const Surface& surface, int along, double level) {
  if (const auto* spline = surface.get_if<SplineSurface>())
    return spline_iso_curve(*spline, along, level);
  if (surface.get_if<OffsetSurface>()) return CurveOnSurface{iso_path(along, level), surface};
  const std::optional<Line> axis = axis_of(surface);
  if (const auto* spun = surface.get_if<SpunSurface>(); spun != nullptr && along == 1) {
    Placement turn(Eigen::AngleAxisd(level, axis->direction));
    turn.translation() = axis->origin - turn.linear() * axis->origin;
    return transformed(spun->profile, turn);
  }
  if (const auto* swept = surface.get_if<SweptSurface>(); swept != nullptr && along == 0)
    return transformed(swept->profile, Placement(Eigen::Translation3d(level * swept->direction)));

  const SurfaceJet start = jet_at(surface, iso_path(along, level).origin.head<2>());
  if (axis && along == 0) {
    const Vec3 radial = across(start.point - axis->origin, axis->direction);
    return Circle{Frame::about(start.point - radial, axis->direction, radial), radial.norm()};
  }
  if (!surface.get_if<Sphere>() && !surface.get_if<Torus>())
    return Line{start.point, along == 0 ? start.du : start.dv};
  return Circle{Frame::about(start.point + start.dvv, start.dv.cross(start.dvv), -start.dvv),
                start.dv.norm()};
}

}  // namespace breptopo::detail::geo
