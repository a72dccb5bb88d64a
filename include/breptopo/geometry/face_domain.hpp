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
namespace trimming {

struct Moments;
struct Outline;

}  // namespace trimming
trimming::Moments rough_moments(const FaceDomain& domain);
trimming::Moments full_moments(const FaceDomain& domain);

}  // namespace detail

/// The set of points of one trimmed face. It never changes, so threads may share it.
///
/// The boundary is where the face ends. Seams, degenerate edges, isolated vertices and embedded
/// edges have it all round them, so they are inside.
class FaceDomain {
 public:
  /// Fails if the face has no surface, is unbounded, or has geometry that is not finite.
  static Result<FaceDomain> make(TrimmedSurface face);

  /// Integrated anew on each call, as are `volume_term` and `centroid`.
  [[nodiscard]] double area() const;

  /// ⅓ ∫ (p - origin)·n dA. With outward normals, the terms of a closed shell add up to its volume.
  [[nodiscard]] double volume_term(const Vec3& origin) const;

  /// The centre of the area, which need not be on the face.
  [[nodiscard]] Vec3 centroid() const;

  /// Holds the whole face, with little more to spare than the tolerance of its edges.
  [[nodiscard]] Box box() const;

  /// Where the surface's point at `uv`, in any period, lies. It is on the boundary if it is within
  /// the distance `tolerance` of an edge, or within that edge's own tolerance.
  [[nodiscard]] PointLocation classify(const Vec2& uv, double tolerance) const;

  /// As above. A point further than `tolerance` from the surface is not inside.
  [[nodiscard]] PointLocation classify(const Vec3& point, double tolerance) const;

  /// A point well inside the face.
  [[nodiscard]] Vec2 interior_parameters() const;

  [[nodiscard]] Vec3 point_at(const Vec2& uv) const;

  /// The face's unit normal.
  [[nodiscard]] Vec3 normal_at(const Vec2& uv) const;

  /// The crossings of a whole line with the face, by rising `t`. Those within `tolerance` of the
  /// boundary, on either side, are doubtful.
  [[nodiscard]] std::vector<FaceHit> intersect(const Line& line, double tolerance) const;

  /// The point of the face, its boundary included, that is nearest to `point`.
  [[nodiscard]] Vec3 closest_point(const Vec3& point) const;

  /// The role of a loop, by its index in the trimmed surface. A face need not have an outer loop.
  [[nodiscard]] LoopKind loop_kind(std::size_t loop) const;

 private:
  friend detail::trimming::Moments detail::rough_moments(const FaceDomain& domain);
  friend detail::trimming::Moments detail::full_moments(const FaceDomain& domain);

  explicit FaceDomain(std::shared_ptr<const detail::trimming::Outline> outline)
      : outline_(std::move(outline)) {}

  [[nodiscard]] LoopKind kind_of_closed_loop(std::size_t loop) const;

  std::shared_ptr<const detail::trimming::Outline> outline_;
};

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/face_domain/face_domain.ipp>
#endif
