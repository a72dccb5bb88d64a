#pragma once

// A surface seen as the signed distance of points from it.

#include <breptopo/core/result.hpp>
#include <breptopo/detail/geometry/surface_descent.hpp>

#include <array>

namespace breptopo::detail::intersection {

/// Where a point lies against a surface. Beyond a border, the tangent plane there stands in for
/// the surface.
struct Footing {
  Vec2 uv = Vec2::Zero();      ///< the parameters of the nearest point
  Vec3 point = Vec3::Zero();   ///< the nearest point
  Vec3 normal = Vec3::Zero();  ///< the surface's own normal there
  double height = 0;           ///< the signed distance along the normal
  double outside = 0;          ///< the distance beyond a border, across the normal
  double distance = 0;         ///< the whole distance
};

/// Measures points against one surface.
class HeightField {
 public:
  explicit HeightField(Surface surface);

  [[nodiscard]] const Surface& surface() const { return surface_; }
  [[nodiscard]] bool is_analytic() const { return analytic_; }

  /// Returns whether the surface closes along u (0) or v (1) without being periodic.
  [[nodiscard]] bool has_seam(int direction) const { return has_seam_[direction]; }

  /// Returns the footing on the whole surface.
  [[nodiscard]] Footing footing(const Vec3& point) const;
  /// Returns the footing in the neighbourhood of `hint`. It may lie across a seam or a pole.
  [[nodiscard]] Footing footing(const Vec3& point, const Vec2& hint) const;

  /// Returns the second fundamental form for two unit tangents, as its xx, xy and yy entries.
  [[nodiscard]] Vec3 curvature(const Footing& at, const Vec3& x, const Vec3& y) const;
  /// Returns a length over which a free-form surface hides no wave. It is infinite for others.
  [[nodiscard]] double wave_length(const Vec2& uv) const;

 private:
  [[nodiscard]] Footing footing_at(const Vec3& point, const Vec2& uv) const;

  Surface surface_;
  bool analytic_;
  geo::Ranges ranges_;
  Vec2 density_;
  std::array<bool, 2> has_seam_ = {};
};

/// Refuses a surface with a defect, and a tolerance that is not positive and finite.
Result<void> check_operand(const Surface& surface, double tolerance);

}  // namespace breptopo::detail::intersection

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/intersection/height_field.ipp>
#endif
