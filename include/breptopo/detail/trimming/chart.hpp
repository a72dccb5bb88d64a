#pragma once

#include <breptopo/geometry/evaluate.hpp>

#include <array>
#include <vector>

namespace breptopo::detail::trimming {

/// A side of a chart that the surface maps to a single point.
struct Pole {
  int axis = 1;  ///< the parameter that is constant along the side: 0 for u, 1 for v
  double value = 0;
  Vec3 point = Vec3::Zero();
};

/// The sheet of a surface on which one face lies: a rectangle of parameters, whose opposite sides
/// may be glued and whose sides may be poles. It has no pole inside, so it covers just one nappe of
/// a cone, and either the apple or the lemon of a torus that crosses its axis.
struct Chart {
  Surface surface;
  std::array<Interval, 2> range = {};
  std::array<bool, 2> closed = {};  ///< whether the two ends of the range are glued
  Vec2 period = Vec2::Zero();       ///< of the surface; zero where it has none
  std::vector<Pole> poles = {};
  double tolerance = 0;  ///< how far the boundary may be from the surface, and from a pole on it

  /// Returns the same point, with glued parameters brought into their range.
  [[nodiscard]] Vec2 wrapped(Vec2 uv) const;

  /// Returns the whole periods that bring `uv` nearest to `target`.
  [[nodiscard]] Vec2 shift(const Vec2& uv, const Vec2& target) const;

  /// Returns the whole periods that bring `uv` into the range, where the range is cut out of a
  /// period.
  [[nodiscard]] Vec2 shift_onto_sheet(const Vec2& uv) const;

  [[nodiscard]] Vec3 point(const Vec2& uv) const { return point_at(surface, wrapped(uv)); }
  [[nodiscard]] auto jet(const Vec2& uv) const { return jet_at(surface, wrapped(uv)); }

  /// Returns whether the surface is of a kind that is projected on by searching.
  [[nodiscard]] bool is_freeform() const {
    return surface.get_if<SplineSurface>() || surface.get_if<SweptSurface>() ||
           surface.get_if<SpunSurface>() || surface.get_if<OffsetSurface>();
  }

  /// Returns the parameters of the nearest point of the surface, on this sheet if possible.
  [[nodiscard]] Vec2 project(const Vec3& target) const;

  /// Returns the parameters of a point of the boundary, in the period nearest to `hint`.
  [[nodiscard]] Vec2 follow(const Vec3& target, const Vec2& hint) const;

  /// Returns the pole at a point, or null. `hint` tells apart two poles in one place, as on a horn
  /// torus.
  [[nodiscard]] const Pole* pole_at(const Vec3& place, const Vec2& hint = Vec2::Zero()) const;
};

/// Returns the parameters with `value` on `axis`, and `other` on the other one.
inline Vec2 on_axis(int axis, double value, double other) {
  return axis == 0 ? Vec2(value, other) : Vec2(other, value);
}

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/chart.ipp>
#endif
