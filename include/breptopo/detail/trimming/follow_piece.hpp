#pragma once

#include <breptopo/detail/trimming/chart.hpp>
#include <breptopo/geometry/trimmed_surface.hpp>

#include <cstddef>
#include <vector>

namespace breptopo::detail::trimming {

/// A point of a loop, and the link from it to the next one.
struct LoopSample {
  Vec2 uv = Vec2::Zero();
  Vec3 point = Vec3::Zero();  ///< the surface at `uv`
  double share = 0;           ///< the curve's parameter is `interval.at(share)`
  std::size_t piece = 0;      ///< its place in the loop
  bool curved = false;        ///< the link follows the piece; otherwise it is straight in u and v
};

/// Returns the parameters of a piece at `share`, in the period nearest to `hint`.
Vec2 follow(const Chart& chart, const BoundaryPiece& piece, double share, const Vec2& hint);

/// Returns the sample of the piece at the middle of a curved link.
LoopSample halve(const Chart& chart, const BoundaryPiece& piece, const LoopSample& from,
                 const LoopSample& to);

/// Appends continuous samples of a piece from one share to another. No pole may lie between them,
/// unless the piece has a trace. `start`, if not null, is where the piece before it ended.
void follow_piece(const Chart& chart, const BoundaryPiece& piece, double from, double to,
                  const Vec2* start, std::vector<LoopSample>& run);

/// Returns the ends of a piece and the shares at which it passes a pole, in the order of its loop.
std::vector<double> cut_at_poles(const Chart& chart, const BoundaryPiece& piece);

/// Appends samples like `follow_piece`, for a piece with no trace whose ends may be at poles. A
/// pole does not tell from which side a curve reaches it, so the curve is left just before, for a
/// straight link.
void follow_between_poles(const Chart& chart, const BoundaryPiece& piece, double from, double to,
                          const Vec2* start, std::vector<LoopSample>& run);

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/follow_piece.ipp>
#endif
