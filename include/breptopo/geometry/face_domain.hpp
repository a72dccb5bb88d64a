#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/geometry/detail/trimming/extrema.hpp>
#include <breptopo/geometry/detail/trimming/interior.hpp>
#include <breptopo/geometry/detail/trimming/line_hits.hpp>
#include <breptopo/geometry/detail/trimming/make_outline.hpp>
#include <breptopo/geometry/detail/trimming/moments.hpp>
#include <breptopo/geometry/point_location.hpp>
#include <breptopo/geometry/trimmed_surface.hpp>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo {

enum class LoopKind : std::uint8_t {
  outer,     ///< goes round the face
  inner,     ///< goes round a hole
  winding,   ///< goes round the surface, like the rim of a cylinder
  point,     ///< an isolated vertex, or a degenerate edge alone
  embedded,  ///< has only curves that bound nothing
};

/// Where a line crosses a face.
struct FaceHit {
  double t = 0;  ///< along the line
  Vec2 uv = Vec2::Zero();
  /// The line grazes the face or passes near its boundary, so this may count as no crossing, or
  /// two.
  bool doubtful = false;
};

class FaceDomain;
namespace detail {
inline trimming::Moments rough_moments(const FaceDomain& domain);
inline trimming::Moments full_moments(const FaceDomain& domain);
}  // namespace detail

/// The set of points of one trimmed face. It never changes, so threads may share it.
///
/// The boundary is where the face ends. Seams, degenerate edges, isolated vertices and embedded
/// edges have it all round them, so they are inside.
class FaceDomain {
 public:
  /// Fails if the face has no surface, is unbounded, or has geometry that is not finite.
  static Result<FaceDomain> make(TrimmedSurface face) {
    Result<detail::trimming::Outline> outline = detail::trimming::make_outline(std::move(face));
    if (!outline) return outline.error();
    return FaceDomain(std::move(*outline));
  }

  /// Integrated anew on each call, as are `volume_term` and `centroid`.
  [[nodiscard]] double area() const { return std::max(0.0, moments_of(outline_).area); }

  /// ⅓ ∫ (p - origin)·n dA. With outward normals, the terms of a closed shell add up to its volume.
  [[nodiscard]] double volume_term(const Vec3& origin) const {
    return moments_of(outline_).volume_term(origin);
  }

  /// The centre of the area, which need not be on the face.
  [[nodiscard]] Vec3 centroid() const {
    const detail::trimming::Moments moments = moments_of(outline_);
    return moments.area > 0 ? moments.centre + moments.first / moments.area : moments.centre;
  }

  /// Holds the whole face, with little more to spare than the tolerance of its edges.
  [[nodiscard]] Box box() const { return face_box(outline_); }

  /// Where the surface's point at `uv`, in any period, lies. It is on the boundary if it is within
  /// the distance `tolerance` of an edge, or within that edge's own tolerance.
  [[nodiscard]] PointLocation classify(const Vec2& uv, double tolerance) const {
    if (is_near_rim(outline_, point_at(uv), tolerance)) return PointLocation::boundary;
    return covers(outline_, uv) ? PointLocation::inside : PointLocation::outside;
  }

  /// As above. A point further than `tolerance` from the surface is not inside.
  [[nodiscard]] PointLocation classify(const Vec3& point, double tolerance) const {
    if (is_near_rim(outline_, point, tolerance)) return PointLocation::boundary;
    const Vec2 uv = outline_.chart.project(point);
    const bool inside = (point_at(uv) - point).norm() <= tolerance && covers(outline_, uv);
    return inside ? PointLocation::inside : PointLocation::outside;
  }

  /// A point well inside the face.
  [[nodiscard]] Vec2 interior_parameters() const {
    return outline_.chart.wrapped(interior_of(outline_));
  }

  [[nodiscard]] Vec3 point_at(const Vec2& uv) const { return outline_.chart.point(uv); }

  /// The face's unit normal.
  [[nodiscard]] Vec3 normal_at(const Vec2& uv) const {
    return outline_.sense() *
           breptopo::normal_at(outline_.face.surface, outline_.chart.wrapped(uv));
  }

  /// The crossings of a whole line with the face, by rising `t`. Those within `tolerance` of the
  /// boundary, on either side, are doubtful.
  [[nodiscard]] std::vector<FaceHit> intersect(const Line& line, double tolerance) const {
    std::vector<FaceHit> hits;
    for (const SurfaceHit& hit : hits_in_window(outline_, line, tolerance)) {
      const PointLocation where = classify(hit.uv, tolerance);
      if (where == PointLocation::outside) continue;
      hits.push_back({hit.t, hit.uv, hit.grazing || where == PointLocation::boundary});
    }
    return hits;
  }

  /// The point of the face, its boundary included, that is nearest to `point`.
  [[nodiscard]] Vec3 closest_point(const Vec3& point) const {
    return closest_on_face(outline_, point);
  }

  /// The role of a loop, by its index in the trimmed surface. A face need not have an outer loop.
  [[nodiscard]] LoopKind loop_kind(std::size_t loop) const {
    assert(loop < outline_.loops.size());
    const std::vector<BoundaryPiece>& pieces = outline_.face.loops[loop];
    const detail::trimming::UnrolledLoop& unrolled = outline_.loops[loop];
    if (!leaves_its_start(outline_, loop)) {
      const auto has_curve = [](const BoundaryPiece& piece) { return bool(piece.curve); };
      return std::ranges::any_of(pieces, has_curve) ? LoopKind::embedded : LoopKind::point;
    }
    if (!unrolled.winding.isZero()) return LoopKind::winding;
    return kind_of_closed_loop(loop);
  }

 private:
  friend detail::trimming::Moments detail::rough_moments(const FaceDomain& domain);
  friend detail::trimming::Moments detail::full_moments(const FaceDomain& domain);

  explicit FaceDomain(detail::trimming::Outline outline) : outline_(std::move(outline)) {}

  [[nodiscard]] LoopKind kind_of_closed_loop(std::size_t loop) const {
    const double base = outline_.loops[loop].samples.front().uv.y();
    const double area = outline_.sense() * loop_area(outline_, loop, base, true);
    if (is_slit(outline_, loop, area)) return LoopKind::embedded;
    // The one loop of a sliver may cross itself, and come out with either sign.
    const bool alone = outline_.loops.size() == 1 && outline_.closing.empty();
    return area > 0 || alone ? LoopKind::outer : LoopKind::inner;
  }

  detail::trimming::Outline outline_;
};

inline detail::trimming::Moments detail::rough_moments(const FaceDomain& domain) {
  return moments_of(domain.outline_, trimming::Accuracy::rough);
}

inline detail::trimming::Moments detail::full_moments(const FaceDomain& domain) {
  return moments_of(domain.outline_);
}

}  // namespace breptopo
