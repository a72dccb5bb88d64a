#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/trimming/extrema.hpp>
#include <breptopo/detail/trimming/interior.hpp>
#include <breptopo/detail/trimming/line_hits.hpp>
#include <breptopo/detail/trimming/make_outline.hpp>
#include <breptopo/detail/trimming/moments.hpp>
#include <breptopo/geometry/face_domain.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Result<FaceDomain> FaceDomain::make(TrimmedSurface face) {
  Result<detail::trimming::Outline> outline = detail::trimming::make_outline(std::move(face));
  if (!outline) return outline.error();
  return FaceDomain(std::make_shared<const detail::trimming::Outline>(std::move(*outline)));
}

BREPTOPO_INLINE double FaceDomain::area() const {
  return std::max(0.0, moments_of(*outline_).area);
}

BREPTOPO_INLINE double FaceDomain::volume_term(const Vec3& origin) const {
  return moments_of(*outline_).volume_term(origin);
}

BREPTOPO_INLINE Vec3 FaceDomain::centroid() const {
  const detail::trimming::Moments moments = moments_of(*outline_);
  return moments.area > 0 ? moments.centre + moments.first / moments.area : moments.centre;
}

BREPTOPO_INLINE Box FaceDomain::box() const { return face_box(*outline_); }

BREPTOPO_INLINE PointLocation FaceDomain::classify(const Vec2& uv, double tolerance) const {
  if (is_near_boundary(*outline_, point_at(uv), tolerance)) return PointLocation::boundary;
  return covers(*outline_, uv) ? PointLocation::inside : PointLocation::outside;
}

BREPTOPO_INLINE PointLocation FaceDomain::classify(const Vec3& point, double tolerance) const {
  if (is_near_boundary(*outline_, point, tolerance)) return PointLocation::boundary;
  const Vec2 uv = outline_->chart.project(point);
  const bool inside = (point_at(uv) - point).norm() <= tolerance && covers(*outline_, uv);
  return inside ? PointLocation::inside : PointLocation::outside;
}

BREPTOPO_INLINE Vec2 FaceDomain::interior_parameters() const {
  return outline_->chart.wrapped(interior_of(*outline_));
}

BREPTOPO_INLINE Vec3 FaceDomain::point_at(const Vec2& uv) const {
  return outline_->chart.point(uv);
}

BREPTOPO_INLINE Vec3 FaceDomain::normal_at(const Vec2& uv) const {
  return outline_->sense() *
         breptopo::normal_at(outline_->face.surface, outline_->chart.wrapped(uv));
}

BREPTOPO_INLINE std::vector<FaceHit> FaceDomain::intersect(const Line& line,
                                                           double tolerance) const {
  std::vector<FaceHit> hits;
  for (const SurfaceHit& hit : hits_in_window(*outline_, line, tolerance)) {
    const PointLocation where = classify(hit.uv, tolerance);
    if (where == PointLocation::outside) continue;
    hits.push_back({hit.t, hit.uv, hit.grazing || where == PointLocation::boundary});
  }
  return hits;
}

BREPTOPO_INLINE Vec3 FaceDomain::closest_point(const Vec3& point) const {
  return closest_on_face(*outline_, point);
}

BREPTOPO_INLINE LoopKind FaceDomain::loop_kind(std::size_t loop) const {
  assert(loop < outline_->loops.size());
  const std::vector<BoundaryPiece>& pieces = outline_->face.loops[loop];
  const detail::trimming::UnrolledLoop& unrolled = outline_->loops[loop];
  if (!leaves_its_start(*outline_, loop)) {
    const auto has_curve = [](const BoundaryPiece& piece) { return bool(piece.curve); };
    return std::ranges::any_of(pieces, has_curve) ? LoopKind::embedded : LoopKind::point;
  }
  if (!unrolled.winding.isZero()) return LoopKind::winding;
  return kind_of_closed_loop(loop);
}

BREPTOPO_INLINE LoopKind FaceDomain::kind_of_closed_loop(std::size_t loop) const {
  const double base = outline_->loops[loop].samples.front().uv.y();
  const double area = outline_->sense() * loop_area(*outline_, loop, base, true);
  if (is_slit(*outline_, loop, area)) return LoopKind::embedded;
  // The one loop of a sliver may cross itself, and come out with either sign.
  const bool alone = outline_->loops.size() == 1 && outline_->closing.empty();
  return area > 0 || alone ? LoopKind::outer : LoopKind::inner;
}

BREPTOPO_INLINE detail::trimming::Moments detail::rough_moments(const FaceDomain& domain) {
  return moments_of(*domain.outline_, trimming::Accuracy::rough);
}

BREPTOPO_INLINE detail::trimming::Moments detail::full_moments(const FaceDomain& domain) {
  return moments_of(*domain.outline_);
}

}  // namespace breptopo
