#pragma once

#include <breptopo/occt/detail/seams/curve_fitter.hpp>
#include <breptopo/occt/detail/seams/nest_loops.hpp>
#include <breptopo/occt/detail/seams/support_surface.hpp>
#include <breptopo/occt/detail/seams/touching_loops.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// One piece of an edge in a wire.
struct PieceUse {
  EdgeId edge;
  std::size_t piece = 0;
  Orientation orientation = Orientation::forward;  ///< as seen from the surface's own front
  Curve uv;                                        ///< with the parameter of the edge
  FinId fin = {};
};

/// A face in the form that Open CASCADE needs.
struct FaceForm {
  SupportSurface support;
  std::vector<std::vector<PieceUse>> wires;
  std::vector<VertexId> adopted;  ///< as in its Layout
  bool has_new_rim = false;
};

/// Widens the tolerances of one piece of an edge, and of its ends, to reach `on_face(t)`.
inline void widen_to_face(Wireframe& wireframe, SplitEdge& split_edge, std::size_t piece,
                          const CurveFitter::Function& on_face) {
  constexpr int steps = 22;  // as many as Open CASCADE's checker takes
  const Interval span = split_edge.piece(piece);
  double gap = 0;
  for (int i = 0; i <= steps; ++i) {
    const double t = span.at(static_cast<double>(i) / steps);
    if (split_edge.curve) {
      gap = std::max(gap, (on_face(t) - point_at(split_edge.curve, t)).norm());
    } else {
      wireframe.widen_vertex(split_edge.pole, on_face(t), 0);
    }
  }
  // The largest gap may lie between the samples.
  constexpr double margin = 1.1;
  if (gap > split_edge.tolerance) split_edge.tolerance = margin * gap;
  for (const SplitPoint& split_point :
       {split_edge.split_points[piece], split_edge.split_points[piece + 1]})
    wireframe.widen_vertex(split_point.vertex, on_face(split_point.t), 0);
}

inline Vec3 in_plane(const Vec2& uv) { return {uv.x(), uv.y(), 0}; }

/// Returns the curve of a segment in the parameters of the support surface.
inline Curve path_of(const Layout& layout, const Segment& segment, const SplitEdge& split_edge,
                     const Vec2& offset) {
  const Track& track = layout.tracks[segment.track];
  Curve path = track.trace.uv;
  Vec2 shift = segment.shift + offset;
  const auto value = [&](double t) { return in_plane(track.at(layout.chart, t)); };
  if (path && is_exportable(path) && track.trace.interval == track.range() &&
      segment.span.high <= track.range().high) {
    shift += track.trace_shift;
  } else if (!track.curve) {
    path = straight_curve(value(segment.span.low), value(segment.span.high), segment.span);
  } else {
    const auto lift = [&](const Vec3& uv) { return layout.chart.point(uv.head<2>()); };
    path = CurveFitter(value, lift, track.curve, segment.span, split_edge.tolerance).run();
  }
  if (shift.isZero(0)) return path;
  Placement move = Placement::Identity();
  move.translation() = in_plane(shift);
  return transformed(path, move);
}

/// Makes each degenerate edge end where its neighbours do, and drops one that they leave no room.
inline void fit_poles(const Layout& layout, const Chain& chain, Wireframe& wireframe,
                      std::vector<PieceUse>& wire) {
  std::vector<PieceUse> kept;
  for (std::size_t i = 0; i < chain.size(); ++i) {
    const Segment& segment = chain[i];
    kept.push_back(wire[i]);
    if (!wireframe.split_edge(wire[i].edge).pole || chain.size() == 1) continue;
    const std::size_t before = (i + chain.size() - 1) % chain.size();
    const std::size_t after = (i + 1) % chain.size();
    Vec3 from = point_at(wire[before].uv, chain[before].head());
    Vec3 to = point_at(wire[after].uv, chain[after].tail());
    if (!segment.forward) std::swap(from, to);
    const Vec3 start = point_at(wire[i].uv, segment.span.low);
    const Vec3 end = point_at(wire[i].uv, segment.span.high);
    // An error below this share of the edge's parameter curve is not worth a new curve.
    constexpr double slack_share = 1e-3;
    const double slack = slack_share * (end - start).norm();
    if (layout.tracks[segment.track].trace.uv && (from - start).norm() + (to - end).norm() <= slack)
      continue;
    kept.back().uv = straight_curve(from, to, segment.span);
    if ((to - from).norm() <= slack) kept.pop_back();
  }
  wire = std::move(kept);
}

/// Gives a face its wires and their parameter curves. Every edge must have all its split points.
inline Result<FaceForm> make_form(Layout& layout, Wireframe& wireframe) {
  follow_cuts(layout, wireframe);
  embed_slits(layout, wireframe.body());
  split_touching_loops(layout, wireframe);
  for (const int axis : {0, 1}) {
    if (!layout.chart.closed[axis] || !layout.chart.is_freeform()) continue;
    for (Track& track : layout.tracks) mark_extremes(track, layout.chart, axis);
  }
  const Result<trimming::Window> window = nest_loops(layout);
  if (!window) return window.error();
  const Result<SupportSurface> support = support_surface_of(layout, *window);
  if (!support) return support.error();

  FaceForm form{*support, {}, layout.adopted, layout.has_new_rim};
  for (const std::vector<Chain>* chains : {&layout.loops, &layout.embedded}) {
    for (const Chain& chain : *chains) {
      std::vector<PieceUse>& wire = form.wires.emplace_back();
      for (const Segment& segment : chain) {
        const Track& track = layout.tracks[segment.track];
        const SplitEdge& split_edge = wireframe.split_edge(track.edge);
        Orientation way = segment.forward ? Orientation::forward : Orientation::reversed;
        if (chains == &layout.embedded)
          way = compose(Orientation::internal, wireframe.body().orientation(track.fin));
        wire.push_back({track.edge, split_edge.split_point_from(segment.span.low), way,
                        path_of(layout, segment, split_edge, support->offset), track.fin});
      }
      if (chains == &layout.loops) fit_poles(layout, chain, wireframe, wire);
      for (const PieceUse& use : wire) {
        SplitEdge& split_edge = wireframe.split_edge(use.edge);
        widen_to_face(wireframe, split_edge, use.piece, [&](double t) {
          return point_at(support->surface, point_at(use.uv, t).head<2>());
        });
        if (!std::isfinite(split_edge.tolerance))
          return Error{ErrorCode::invalid_geometry, "an edge cannot be followed on its surface"};
      }
    }
  }
  return form;
}

}  // namespace breptopo::occt::detail::seams
