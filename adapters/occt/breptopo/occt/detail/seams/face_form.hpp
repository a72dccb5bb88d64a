#pragma once

#include <breptopo/occt/detail/seams/fit.hpp>
#include <breptopo/occt/detail/seams/placement.hpp>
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
  Seat seat;
  std::vector<std::vector<PieceUse>> wires;
  std::vector<VertexId> adopted;  ///< as in its Layout
  bool has_new_rim = false;
};

/// Widens the tolerances of one piece of an edge, and of its ends, to reach `on_face(t)`.
inline void reach_face(Skeleton& skeleton, Course& course, std::size_t piece,
                       const Fitter::Function& on_face) {
  constexpr int steps = 22;  // those of Open CASCADE's checker
  const Interval span = course.piece(piece);
  double gap = 0;
  for (int i = 0; i <= steps; ++i) {
    const double t = span.at(static_cast<double>(i) / steps);
    if (course.curve) {
      gap = std::max(gap, (on_face(t) - point_at(course.curve, t)).norm());
    } else {
      skeleton.reach(course.pole, on_face(t), 0);
    }
  }
  // The largest gap may lie between the samples.
  if (gap > course.tolerance) course.tolerance = 1.1 * gap;
  for (const Stop& stop : {course.stops[piece], course.stops[piece + 1]})
    skeleton.reach(stop.vertex, on_face(stop.t), 0);
}

inline Vec3 in_plane(const Vec2& uv) { return {uv.x(), uv.y(), 0}; }

/// The curve of an arc in the parameters of its seat.
inline Curve path_of(const Layout& layout, const Arc& arc, const Course& course,
                     const Vec2& offset) {
  const Track& track = layout.tracks[arc.track];
  Curve path = track.trace.uv;
  Vec2 shift = arc.shift + offset;
  const auto value = [&](double t) { return in_plane(track.at(layout.chart, t)); };
  if (path && is_exportable(path) && track.trace.interval == track.range() &&
      arc.span.high <= track.range().high) {
    shift += track.trace_shift;
  } else if (!track.curve) {
    path = straight_curve(value(arc.span.low), value(arc.span.high), arc.span);
  } else {
    const auto lift = [&](const Vec3& uv) { return layout.chart.point(uv.head<2>()); };
    path = Fitter(value, lift, track.curve, arc.span, course.tolerance).run();
  }
  if (shift.isZero(0)) return path;
  Placement move = Placement::Identity();
  move.translation() = in_plane(shift);
  return transformed(path, move);
}

/// Makes each degenerate edge end where its neighbours do, and drops one that they leave no room.
inline void fit_poles(const Layout& layout, const Chain& chain, Skeleton& skeleton,
                      std::vector<PieceUse>& wire) {
  std::vector<PieceUse> kept;
  for (std::size_t i = 0; i < chain.size(); ++i) {
    const Arc& arc = chain[i];
    kept.push_back(wire[i]);
    if (!skeleton.course(wire[i].edge).pole || chain.size() == 1) continue;
    const std::size_t before = (i + chain.size() - 1) % chain.size();
    const std::size_t after = (i + 1) % chain.size();
    Vec3 from = point_at(wire[before].uv, chain[before].head());
    Vec3 to = point_at(wire[after].uv, chain[after].tail());
    if (!arc.forward) std::swap(from, to);
    const Vec3 start = point_at(wire[i].uv, arc.span.low);
    const Vec3 end = point_at(wire[i].uv, arc.span.high);
    const double slack = 1e-3 * (end - start).norm();
    if (layout.tracks[arc.track].trace.uv && (from - start).norm() + (to - end).norm() <= slack)
      continue;
    kept.back().uv = straight_curve(from, to, arc.span);
    if ((to - from).norm() <= slack) kept.pop_back();
  }
  wire = std::move(kept);
}

/// Gives a face its wires and their parameter curves. Every edge must have all its stops.
inline Result<FaceForm> make_form(Layout& layout, Skeleton& skeleton) {
  follow_cuts(layout, skeleton);
  lift_slits(layout, skeleton.body());
  part_touching_loops(layout, skeleton);
  for (const int axis : {0, 1}) {
    if (!layout.chart.closed[axis] || !layout.chart.is_freeform()) continue;
    for (Track& track : layout.tracks) mark_extremes(track, layout.chart, axis);
  }
  const Result<trimming::Window> window = nest_loops(layout);
  if (!window) return window.error();
  const Result<Seat> seat = seat_of(layout, *window);
  if (!seat) return seat.error();

  FaceForm form{*seat, {}, layout.adopted, layout.has_new_rim};
  for (const std::vector<Chain>* chains : {&layout.loops, &layout.embedded}) {
    for (const Chain& chain : *chains) {
      std::vector<PieceUse>& wire = form.wires.emplace_back();
      for (const Arc& arc : chain) {
        const Track& track = layout.tracks[arc.track];
        const Course& course = skeleton.course(track.edge);
        Orientation way = arc.forward ? Orientation::forward : Orientation::reversed;
        if (chains == &layout.embedded)
          way = compose(Orientation::internal, skeleton.body().orientation(track.fin));
        wire.push_back({track.edge, course.stop_from(arc.span.low), way,
                        path_of(layout, arc, course, seat->offset), track.fin});
      }
      if (chains == &layout.loops) fit_poles(layout, chain, skeleton, wire);
      for (const PieceUse& use : wire) {
        Course& course = skeleton.course(use.edge);
        reach_face(skeleton, course, use.piece, [&](double t) {
          return point_at(seat->surface, point_at(use.uv, t).head<2>());
        });
        if (!std::isfinite(course.tolerance))
          return Error{ErrorCode::invalid_geometry, "an edge cannot be followed on its surface"};
      }
    }
  }
  return form;
}

}  // namespace breptopo::occt::detail::seams
