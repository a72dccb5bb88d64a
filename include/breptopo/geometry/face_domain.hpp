#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/intersect.hpp>
#include <breptopo/geometry/point_location.hpp>
#include <breptopo/geometry/trimmed_surface.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace breptopo {

/// The role of a loop in its face.
enum class LoopKind : std::uint8_t {
  outer,     ///< goes round the face
  inner,     ///< goes round a hole
  winding,   ///< goes round the surface, like the rim of a cylinder
  point,     ///< an isolated vertex, or a degenerate edge alone
  embedded,  ///< has only curves that bound nothing
};

/// A point at which a line crosses a face.
struct FaceHit {
  double t = 0;            ///< the parameter on the line
  Vec2 uv = Vec2::Zero();  ///< the parameters on the face's surface
  /// The line grazes the face or passes near its boundary, so this may count as no crossing, or
  /// two.
  bool doubtful = false;
};

class FaceDomain;
namespace detail {
namespace trimming {

struct Moments;
struct Outline;

}  // namespace trimming
/// Returns the area integrals of a face quickly, to about `trimming::rough_error`.
trimming::Moments rough_moments(const FaceDomain& domain);
/// Returns the area integrals of a face to full accuracy.
trimming::Moments full_moments(const FaceDomain& domain);

}  // namespace detail

/// The set of points of one trimmed face. It never changes, so threads may share it.
///
/// The boundary is where the face ends. Seams, degenerate edges, isolated vertices and embedded
/// edges have it all round them, so they are inside.
class FaceDomain {
 public:
  /// Returns the domain of a face. Fails if the face has no surface, is unbounded, or has geometry
  /// that is not finite.
  static Result<FaceDomain> make(TrimmedSurface face);

  /// Returns the area. Each call integrates again, as do `volume_term` and `centroid`.
  [[nodiscard]] double area() const;

  /// Returns ⅓ ∫ (p - origin)·n dA. With outward normals, the terms of a closed shell add up to its
  /// volume.
  [[nodiscard]] double volume_term(const Vec3& origin) const;

  /// Returns the centre of the area, which need not be on the face.
  [[nodiscard]] Vec3 centroid() const;

  /// Returns a box that holds the whole face. It is wider by little more than the edges' tolerance.
  [[nodiscard]] Box box() const;

  /// Returns where the surface's point at `uv`, in any period, lies. It is on the boundary if it is
  /// within the distance `tolerance` of an edge, or within that edge's own tolerance.
  [[nodiscard]] PointLocation classify(const Vec2& uv, double tolerance) const;

  /// Returns where a point in space lies, with the same rule for the boundary. A point further than
  /// `tolerance` from the surface is not inside.
  [[nodiscard]] PointLocation classify(const Vec3& point, double tolerance) const;

  /// Returns the parameters of a point well inside the face.
  [[nodiscard]] Vec2 interior_parameters() const;

  /// Returns the point of the surface at `uv`, which may lie in any period.
  [[nodiscard]] Vec3 point_at(const Vec2& uv) const;

  /// Returns the face's unit normal.
  [[nodiscard]] Vec3 normal_at(const Vec2& uv) const;

  /// Returns the crossings of a whole line with the face, by rising `t`. Those within `tolerance`
  /// of the boundary, on either side, are doubtful.
  [[nodiscard]] std::vector<FaceHit> intersect(const Line& line, double tolerance) const;

  /// Returns the point of the face, its boundary included, that is nearest to `point`.
  [[nodiscard]] Vec3 closest_point(const Vec3& point) const;

  /// Returns the role of a loop, by its index in the trimmed surface. A face need not have an outer
  /// loop.
  [[nodiscard]] LoopKind loop_kind(std::size_t loop) const;

 private:
  friend detail::trimming::Moments detail::rough_moments(const FaceDomain& domain);
  friend detail::trimming::Moments detail::full_moments(const FaceDomain& domain);

  explicit FaceDomain(std::shared_ptr<const detail::trimming::Outline> outline)
      : outline_(std::move(outline)) {}

  /// Returns the role of a loop that closes in the parameter plane.
  [[nodiscard]] LoopKind kind_of_closed_loop(std::size_t loop) const;

  std::shared_ptr<const detail::trimming::Outline> outline_;
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/face_domain/face_domain.ipp>
#endif
