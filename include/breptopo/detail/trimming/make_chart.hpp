#pragma once

#include <breptopo/detail/trimming/chart.hpp>
#include <breptopo/geometry/trimmed_surface.hpp>

namespace breptopo::detail::trimming {

/// Returns whether a piece is followed by its trace. Projecting is better on a plane, and for a
/// circle or an ellipse on an analytic surface, where a spline trace is only a fit.
bool uses_trace(const Chart& chart, const BoundaryPiece& piece);

/// The share at which one point stands for a piece. It is off the middle, where a symmetric piece
/// may cross a pole or a seam.
inline constexpr double typical_piece_share = 0.45;

/// Returns the parameters of a piece's trace at a share of its interval.
inline Vec2 trace_at(const BoundaryPiece& piece, double share) {
  return point_at(piece.trace.uv, piece.trace.interval.at(share)).head<2>();
}

/// Returns the point of a piece's curve at a share of its interval.
inline Vec3 curve_at(const BoundaryPiece& piece, double share) {
  return point_at(piece.curve, piece.interval.at(share));
}

/// Returns the chart of a face, which must have a surface.
Chart make_chart(const TrimmedSurface& face);

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/make_chart.ipp>
#endif
