#pragma once

#include <breptopo/detail/geometry/analytic_types.hpp>
#include <breptopo/detail/geometry/closure.hpp>
#include <breptopo/detail/geometry/surface_search.hpp>
#include <breptopo/detail/intersection/height_field.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

namespace breptopo::detail::intersection {

BREPTOPO_INLINE HeightField::HeightField(Surface surface)
    : surface_(std::move(surface)),
      analytic_(geo::is_analytic(surface_)),
      ranges_(geo::ranges_of(surface_)),
      density_(geo::steps_per_unit(surface_)) {
  if (analytic_) return;
  has_seam_[0] = !ranges_.u.periodic && geo::closes(surface_, 0);
  has_seam_[1] = !ranges_.v.periodic && geo::closes(surface_, 1);
}

BREPTOPO_INLINE Footing HeightField::footing_at(const Vec3& point, const Vec2& uv) const {
  Footing at{uv, point_at(surface_, uv), normal_at(surface_, uv)};
  const Vec3 offset = point - at.point;
  at.height = offset.dot(at.normal);
  at.distance = offset.norm();
  if (!analytic_) at.outside = (offset - at.height * at.normal).norm();
  return at;
}

BREPTOPO_INLINE Footing HeightField::footing(const Vec3& point) const {
  return footing_at(point, parameters_of(surface_, point));
}

BREPTOPO_INLINE Footing HeightField::footing(const Vec3& point, const Vec2& hint) const {
  if (analytic_) return footing_at(point, *geo::nearest_in_closed_form(surface_, point, hint.x()));
  const geo::Window window{ranges_.u.limits(), ranges_.v.limits()};
  geo::Foot foot = geo::descend(surface_, point, window, hint);
  bool at_border = false;
  for (const int direction : {0, 1}) {
    const Interval range = direction == 0 ? window.u : window.v;
    const double t = foot.uv[direction];
    if (t != range.low && t != range.high) continue;
    at_border = true;
    if (!has_seam(direction)) continue;
    Vec2 beyond = foot.uv;
    beyond[direction] = t == range.low ? range.high : range.low;
    const geo::Foot other = geo::descend(surface_, point, window, beyond);
    if (other.distance < foot.distance) foot = other;
  }
  if (at_border) foot = geo::cross_seams_and_poles(surface_, point, window, foot);
  return footing_at(point, foot.uv);
}

BREPTOPO_INLINE Vec3 HeightField::curvature(const Footing& at, const Vec3& x, const Vec3& y) const {
  // Derivatives that differ this much in length belong to a pole, where they show no curvature.
  constexpr double pole_ratio = 1e-7;
  // This share of the domain is clear of a pole, and the surface has hardly changed there.
  constexpr double inset = 1e-5;
  SurfaceJet jet = jet_at(surface_, at.uv);
  if (jet.du.cross(jet.dv).norm() <= pole_ratio * (jet.du.squaredNorm() + jet.dv.squaredNorm())) {
    const Vec2 inward(ranges_.u.inward(at.uv.x()), ranges_.v.inward(at.uv.y()));
    jet = jet_at(surface_, at.uv + inset * inward);
  }
  const Vec2 du(jet.du.dot(x), jet.du.dot(y));
  const Vec2 dv(jet.dv.dot(x), jet.dv.dot(y));
  const double area = cross(du, dv);
  if (area == 0) return Vec3::Zero();
  const Vec2 along_x = Vec2(dv.y(), -du.y()) / area;
  const Vec2 along_y = Vec2(-dv.x(), du.x()) / area;
  const auto form = [&](const Vec2& a, const Vec2& b) {
    return at.normal.dot(a.x() * b.x() * jet.duu + (a.x() * b.y() + a.y() * b.x()) * jet.duv +
                         a.y() * b.y() * jet.dvv);
  };
  return {form(along_x, along_x), form(along_x, along_y), form(along_y, along_y)};
}

BREPTOPO_INLINE double HeightField::wave_length(const Vec2& uv) const {
  if (analytic_) return geo::infinity;
  const SurfaceJet jet = jet_at(surface_, uv);
  // The longer direction counts, so that a pole or a narrow strip does not force tiny steps.
  const double step = std::max(density_.x() > 0 ? jet.du.norm() / density_.x() : 0,
                               density_.y() > 0 ? jet.dv.norm() / density_.y() : 0);
  // Three samples over two steps see each pole of a spline.
  return step > 0 ? 2 * step : geo::infinity;
}

BREPTOPO_INLINE Result<void> check_operand(const Surface& surface, double tolerance) {
  if (const auto defect = defect_of(surface))
    return Error{ErrorCode::invalid_geometry, "a surface has a defect: " + std::string(*defect)};
  if (!(tolerance > 0) || !std::isfinite(tolerance))
    return Error{ErrorCode::invalid_argument, "the linear tolerance must be positive and finite"};
  return {};
}

}  // namespace breptopo::detail::intersection
