#pragma once

#include <breptopo/detail/trimming/outline.hpp>
#include <breptopo/occt/detail/seams/curve_fitter.hpp>
#include <breptopo/occt/detail/seams/wireframe.hpp>

#include <algorithm>
#include <cmath>

namespace breptopo::occt::detail::seams {

/// Returns whether every fin has a trace that can be exported, and no edge lacks a vertex.
inline bool is_traced(const Body& body, FaceId face) {
  return std::ranges::all_of(body.fins(face), [&](FinId fin) {
    const Curve& uv = body.trace(fin).uv;
    return uv && is_exportable(uv) && !needs_vertex(body, body.edge(fin));
  });
}

/// A rough outline of the traces of one loop.
struct RoughOutline {
  Eigen::AlignedBox2d box;
  Vec2 widest_gap = Vec2::Zero();
  double area = 0;
};

inline RoughOutline rough_outline_of(const Body& body, LoopId loop) {
  // A loop of few curved fins needs about this many links to show which way it turns.
  constexpr int links_per_loop = 6;
  RoughOutline outline;
  Vec2 first = Vec2::Zero();
  Vec2 last = Vec2::Zero();
  const auto go_to = [&](const Vec2& uv, bool is_gap) {
    if (outline.box.isEmpty()) first = last = uv;
    if (is_gap) outline.widest_gap = outline.widest_gap.cwiseMax((uv - last).cwiseAbs());
    outline.area += breptopo::detail::trimming::area_under(last, uv, first.y());
    outline.box.extend(uv);
    last = uv;
  };
  for (const FinId fin : body.fins(loop)) {
    if (!is_bounding(body.orientation(fin))) break;
    const Trace& trace = body.trace(fin);
    const bool straight = trace.uv.get_if<Line>() != nullptr;
    const int links =
        straight ? 1 : std::max(2, links_per_loop / static_cast<int>(body.fins(loop).size()));
    for (int i = 0; i <= links; ++i) {
      const double share = body.orientation(fin) == Orientation::forward ? i : links - i;
      go_to(point_at(trace.uv, trace.interval.at(share / links)).head<2>(), i == 0);
    }
  }
  if (!outline.box.isEmpty()) go_to(first, true);
  return outline;
}

/// Returns whether the traces make closed loops, of which one goes round the face and the others.
/// This quick test passes nearly all faces that came from Open CASCADE.
inline bool looks_laid_out(const Body& body, FaceId face) {
  // A gap above this share of a loop's size may be a missing seam or degenerate edge.
  constexpr double max_gap_share = 1e-3;
  Eigen::AlignedBox2d outer;
  Eigen::AlignedBox2d inner;
  for (const LoopId loop : body.loops(face)) {
    const RoughOutline outline = rough_outline_of(body, loop);
    if (outline.box.isEmpty()) continue;
    if (!(outline.widest_gap.array() <= max_gap_share * outline.box.sizes().array()).all())
      return false;
    const bool goes_round = body.is_reversed(face) ? outline.area < 0 : outline.area > 0;
    if (goes_round && !outer.isEmpty()) return false;
    (goes_round ? outer : inner).extend(outline.box);
  }
  return !outer.isEmpty() && (inner.isEmpty() || outer.contains(inner));
}

}  // namespace breptopo::occt::detail::seams
