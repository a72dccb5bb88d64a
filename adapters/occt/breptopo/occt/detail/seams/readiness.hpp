#pragma once

#include <breptopo/detail/trimming/outline.hpp>
#include <breptopo/occt/detail/seams/fit.hpp>
#include <breptopo/occt/detail/seams/skeleton.hpp>

#include <algorithm>
#include <cmath>

namespace breptopo::occt::detail::seams {

/// Whether every fin has a trace that can be exported, and no edge lacks a vertex.
inline bool is_traced(const Body& body, FaceId face) {
  return std::ranges::all_of(body.fins(face), [&](FinId fin) {
    const Curve& uv = body.trace(fin).uv;
    return uv && is_exportable(uv) && !needs_vertex(body, body.edge(fin));
  });
}

/// A rough outline of the traces of one loop.
struct Sketch {
  Eigen::AlignedBox2d box;
  Vec2 widest_gap = Vec2::Zero();
  double area = 0;
};

inline Sketch sketch_of(const Body& body, LoopId loop) {
  Sketch sketch;
  Vec2 first = Vec2::Zero();
  Vec2 last = Vec2::Zero();
  const auto go_to = [&](const Vec2& uv, bool is_gap) {
    if (sketch.box.isEmpty()) first = last = uv;
    if (is_gap) sketch.widest_gap = sketch.widest_gap.cwiseMax((uv - last).cwiseAbs());
    sketch.area += breptopo::detail::trimming::area_under(last, uv, first.y());
    sketch.box.extend(uv);
    last = uv;
  };
  for (const FinId fin : body.fins(loop)) {
    if (!is_bounding(body.orientation(fin))) break;
    const Trace& trace = body.trace(fin);
    const bool straight = trace.uv.get_if<Line>() != nullptr;
    const int links = straight ? 1 : std::max(2, 6 / static_cast<int>(body.fins(loop).size()));
    for (int i = 0; i <= links; ++i) {
      const double share = body.orientation(fin) == Orientation::forward ? i : links - i;
      go_to(point_at(trace.uv, trace.interval.at(share / links)).head<2>(), i == 0);
    }
  }
  if (!sketch.box.isEmpty()) go_to(first, true);
  return sketch;
}

/// A quick test that passes nearly all faces that came from Open CASCADE: the traces make closed
/// loops, of which one goes round the face and the others.
inline bool looks_laid_out(const Body& body, FaceId face) {
  Eigen::AlignedBox2d outer;
  Eigen::AlignedBox2d inner;
  for (const LoopId loop : body.loops(face)) {
    const Sketch sketch = sketch_of(body, loop);
    if (sketch.box.isEmpty()) continue;
    if (!(sketch.widest_gap.array() <= 1e-3 * sketch.box.sizes().array()).all()) return false;
    const bool goes_round = body.is_reversed(face) ? sketch.area < 0 : sketch.area > 0;
    if (goes_round && !outer.isEmpty()) return false;
    (goes_round ? outer : inner).extend(sketch.box);
  }
  return !outer.isEmpty() && (inner.isEmpty() || outer.contains(inner));
}

}  // namespace breptopo::occt::detail::seams
