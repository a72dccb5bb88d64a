#pragma once

// The surface of the lateral face that a moving edge generates.

#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <cstdint>

namespace breptopo::detail::sweeping {

/// The share of the linear tolerance by which a curve may miss a surface that is made for it. The
/// rest is left for rounding and for the errors of the input.
inline constexpr double surface_gap_share = 0.5;

/// Tells which parameter of a lateral surface is that of its edge. The other parameter is that of
/// the lateral edges.
enum class EdgeRuns : std::uint8_t { unknown, along_u, along_v };

/// The surface of a lateral face, and how it lies relative to the edge that generates it.
struct LateralSurface {
  Surface surface = {};
  bool reversed = false;  ///< whether its normal opposes (edge tangent) × (direction of motion)
  EdgeRuns edge_runs = EdgeRuns::unknown;
};

/// Returns `surface` as a lateral surface whose normal at `point` is on the side of `normal`.
LateralSurface lateral_facing(Surface surface, const Vec3& point, const Vec3& normal);

/// Returns the plane through a point that holds an edge's tangent and its direction of motion.
inline LateralSurface planar_lateral(const Vec3& point, const Vec3& tangent, const Vec3& way) {
  return {Plane{Frame::about(point, tangent.cross(way), tangent)}};
}

/// Returns the line or circle that a piece lies on, or else its own curve.
inline Curve simplest_curve(const BoundedCurve& piece, const Tolerances& tolerances) {
  return analytic_form(piece.curve, tolerances).value_or(piece.curve);
}

/// Returns the surface that a piece sweeps along a unit direction. Its tangent must nowhere have
/// that direction.
LateralSurface swept_lateral(const BoundedCurve& piece, const Vec3& direction,
                             const Tolerances& tolerances);

/// Returns the surface that a piece sweeps about an axis, which it may meet only at its ends.
LateralSurface spun_lateral(const BoundedCurve& piece, const Line& axis,
                            const Tolerances& tolerances);

}  // namespace breptopo::detail::sweeping

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/sweeping/lateral_surface.ipp>
#endif
