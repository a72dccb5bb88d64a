#pragma once

#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/geometry/surface_search.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/project.hpp>

#include <cmath>
#include <optional>

namespace breptopo {

BREPTOPO_INLINE double parameter_of(const Curve& curve, const Vec3& point, Interval within) {
  if (const auto* line = curve.get_if<Line>()) {
    return detail::geo::clamp_to(within, (point - line->origin).dot(line->direction));
  }
  if (const auto* circle = curve.get_if<Circle>()) {
    return detail::geo::nearest_on_circle(*circle, point, within);
  }
  return detail::geo::nearest_by_search(curve, point, within);
}

BREPTOPO_INLINE double parameter_of(const Curve& curve, const Vec3& point) {
  return parameter_of(curve, point, detail::geo::range_of(curve).interval);
}

BREPTOPO_INLINE Vec2 parameters_of(const Surface& surface, const Vec3& point) {
  if (const auto uv = detail::geo::nearest_in_closed_form(surface, point, 0)) return *uv;
  const auto [u, v] = detail::geo::ranges_of(surface);
  const Vec2 uv = detail::geo::NearestSearch(surface, point).run().uv;
  return {u.wrap(uv.x()), v.wrap(uv.y())};
}

BREPTOPO_INLINE Vec2 parameters_of(const Surface& surface, const Vec3& point, const Vec2& hint) {
  namespace geo = detail::geo;
  const auto [u, v] = geo::ranges_of(surface);
  std::optional<Vec2> uv = geo::nearest_in_closed_form(surface, point, hint.x());
  if (!uv) {
    const geo::Window window{u.limits(), v.limits()};
    const geo::Foot foot = geo::descend(surface, point, window, hint);
    uv = geo::settle_at_pole(surface, window,
                             geo::cross_seams_and_poles(surface, point, window, foot).uv, hint);
  }
  return {u.nearest(uv->x(), hint.x()), v.nearest(uv->y(), hint.y())};
}

BREPTOPO_INLINE double distance_to(const Surface& surface, const Vec3& point) {
  if (const auto* plane = surface.get_if<Plane>()) return std::abs(plane->frame.local(point).z());
  return (point_at(surface, parameters_of(surface, point)) - point).norm();
}

}  // namespace breptopo
