#pragma once

#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/geometry/derived_forms.hpp>
#include <breptopo/detail/geometry/surface_fit.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/project.hpp>

#include <optional>
#include <utility>

namespace breptopo {

BREPTOPO_INLINE std::optional<Curve> analytic_form(const Curve& curve,
                                                   const Tolerances& tolerances) {
  namespace geo = detail::geo;
  if (curve.get_if<Line>() || curve.get_if<Circle>()) return curve;
  if (!curve || curve.get_if<Parabola>() || curve.get_if<Hyperbola>()) return std::nullopt;
  if (const auto* ellipse = curve.get_if<Ellipse>()) {
    if (ellipse->major_radius - ellipse->minor_radius > tolerances.linear) return std::nullopt;
    return Circle{ellipse->frame, ellipse->major_radius};
  }
  // An endless curve is judged on this much of its parameter to each side, enough to show a bend.
  constexpr double endless_reach = 3;
  // Samples inside each coarse step show a wave whose ends are in line.
  constexpr int samples_per_step = 4;
  const Interval piece = geo::bounded(geo::range_of(curve).interval, endless_reach);
  const auto* spline = curve.get_if<SplineCurve>();
  const std::optional<Line> line =
      spline != nullptr
          ? geo::fit_line(spline->poles, tolerances)
          : geo::fit_line(geo::points_at(curve, geo::subdivided(geo::coarse_steps(curve, piece),
                                                                samples_per_step)),
                          tolerances);
  if (line) return *line;
  if (const std::optional<Circle> circle = geo::fit_circle(curve, piece, tolerances)) {
    return *circle;
  }
  return std::nullopt;
}

namespace detail::geo {

/// Returns the analytic surface that `surface` lies on, or null. It must not be an offset.
inline Surface recognise(const Surface& surface, const Tolerances& tolerances) {
  if (const auto* spline = surface.get_if<SplineSurface>()) {
    Surface plane = plane_of_poles(surface, *spline, tolerances);
    // No polynomial patch is exactly round.
    if (plane || spline->weights.empty()) return plane;
  } else if (const auto* swept = surface.get_if<SweptSurface>()) {
    if (const std::optional<Curve> profile = analytic_form(swept->profile, tolerances)) {
      if (Surface form = swept_form(*profile, swept->direction, tolerances)) return form;
    }
  } else if (const auto* spun = surface.get_if<SpunSurface>()) {
    if (const std::optional<Curve> profile = analytic_form(spun->profile, tolerances)) {
      Surface form = spun_form(surface, *spun, *profile, tolerances);
      if (form || profile->get_if<Line>()) return form;
    }
  } else {
    return surface;
  }
  return SurfaceFit(surface, tolerances).run();
}

/// Returns whether the normal of an analytic form opposes that of the original surface.
inline bool faces_away(const Surface& form, const Surface& original) {
  if (form.identity() == original.identity()) return false;
  const Vec2 uv = typical_parameters(original);
  const Vec3 normal = normal_at(form, parameters_of(form, point_at(original, uv)));
  return normal.dot(normal_at(original, uv)) < 0;
}

}  // namespace detail::geo

BREPTOPO_INLINE std::optional<AnalyticForm> analytic_form(const Surface& surface,
                                                          const Tolerances& tolerances) {
  namespace geo = detail::geo;
  if (!surface) return std::nullopt;
  if (geo::is_analytic(surface)) return AnalyticForm{surface};
  const auto [basis, distance] = geo::unwrap_offsets(surface);
  Surface form = geo::recognise(*basis, tolerances);
  if (form && distance != 0) {
    form = geo::offset_form(form, geo::faces_away(form, *basis) ? -distance : distance);
  }
  if (!form) return std::nullopt;
  const bool reversed = geo::faces_away(form, surface);
  return AnalyticForm{std::move(form), reversed};
}

}  // namespace breptopo
