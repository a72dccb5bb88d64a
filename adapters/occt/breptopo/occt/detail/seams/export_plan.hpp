#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/seams/face_form.hpp>
#include <breptopo/occt/detail/seams/face_opener.hpp>
#include <breptopo/occt/detail/seams/layout_maker.hpp>
#include <breptopo/occt/detail/seams/readiness.hpp>
#include <breptopo/occt/detail/seams/sphere_frame.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// Works out what Open CASCADE needs and a body lacks: vertices on rings, seams, degenerate edges
/// and parameter curves. First every face cuts the edges that it must, and then all follow those
/// cuts.
class ExportPlan {
 public:
  explicit ExportPlan(const Body& body) : body_(body), wireframe_(body) {}

  [[nodiscard]] const Wireframe& wireframe() const { return wireframe_; }
  /// Returns the form of a face, or null if it is exported as it is.
  [[nodiscard]] const FaceForm* form(FaceId face) const { return forms_[face]; }

  Result<void> run() {
    if (Result<void> planned = plan_faces(); !planned) return planned;
    for (const EdgeId edge : wireframe_.edges()) complete(edge);
    for (Layout& layout : layouts_) {
      Result<FaceForm> made = make_form(layout, wireframe_);
      if (!made) return face_error(layout.face, made.error());
      forms_.set(layout.face, &storage_.emplace_back(*std::move(made)));
    }
    for (const EdgeId edge : wireframe_.edges()) {
      if (wireframe_.find(edge) != nullptr) fit_tolerances(edge);
    }
    return {};
  }

 private:
  static Error face_error(FaceId face, const Error& error) {
    return {error.code, to_string(Entity(face)) + " cannot be exported: " + error.message, {face}};
  }

  /// Returns whether a face can be exported as it is, by quick tests.
  [[nodiscard]] bool is_ready(FaceId face) const {
    const Surface& surface = body_.surface(face);
    if (!surface) return body_.fins(face).empty();
    if (touches_itself(body_, face)) return false;
    if (surface.get_if<Plane>() == nullptr)
      return is_traced(body_, face) && looks_laid_out(body_, face);
    const auto is_slit = [&](FinId fin) { return body_.is_seam(body_.edge(fin)); };
    return std::ranges::none_of(body_.fins(face), is_slit) || is_traced(body_, face);
  }

  /// Returns whether a fin's edge is a ring that has no vertex yet.
  [[nodiscard]] bool is_free_ring(FinId fin) const {
    const SplitEdge* split_edge = wireframe_.find(body_.edge(fin));
    return split_edge != nullptr ? split_edge->split_points.empty()
                                 : body_.is_ring(body_.edge(fin));
  }

  /// Lays out the faces that are not ready, and first those with the least freedom. A seam's end on
  /// a ring is passed on to the face beyond it, so that seams line up and no ring is cut twice.
  Result<void> plan_faces() {
    std::vector<std::pair<int, FaceId>> order;
    breptopo::detail::SparseArray<FaceId, std::uint8_t> waiting;
    const auto is_free = [&](FinId fin) { return is_free_ring(fin); };
    for (const FaceId face : body_.faces()) {
      if (is_ready(face)) continue;
      order.emplace_back(static_cast<int>(std::ranges::any_of(body_.fins(face), is_free)) +
                             static_cast<int>(std::ranges::all_of(body_.fins(face), is_free)),
                         face);
      waiting.set(face, 1);
    }
    breptopo::detail::sort_ascending(order);
    std::vector<FaceId> next;
    std::vector<FinId> rings;
    for (const auto& first : order) {
      for (next = {first.second}; !next.empty();) {
        const FaceId face = next.back();
        next.pop_back();
        if (waiting[face] == 0) continue;
        waiting.set(face, 0);
        rings.clear();
        std::ranges::copy_if(body_.fins(face), std::back_inserter(rings), is_free);
        if (Result<void> planned = plan(face); !planned) return face_error(face, planned.error());
        for (const FinId ring : rings) {
          if (is_free(ring)) continue;
          for (const FinId fin : body_.fins(body_.edge(ring))) next.push_back(body_.face(fin));
        }
      }
    }
    return {};
  }

  /// Refuses a face that lacks geometry, or whose loops are open.
  [[nodiscard]] Result<void> check_boundary(FaceId face) const {
    if (!body_.surface(face)) return Error{ErrorCode::missing_geometry, "it has no surface"};
    for (const FinId fin : body_.fins(face)) {
      const EdgeId edge = body_.edge(fin);
      if (!body_.curve(edge) && !body_.is_degenerate(edge))
        return Error{ErrorCode::missing_geometry, to_string(Entity(edge)) + " has no curve"};
      const double length = body_.interval(edge).length();
      if (body_.curve(edge) && !(length > 0 && std::isfinite(length)))
        return Error{ErrorCode::invalid_geometry, to_string(Entity(edge)) + " is endless or empty"};
      const bool has_ends = (body_.start(edge) && body_.end(edge)) || needs_vertex(body_, edge);
      if (!has_ends ||
          (is_bounding(body_.orientation(fin)) && body_.end(fin) != body_.start(body_.next(fin)))) {
        return Error{ErrorCode::invalid_topology, "a loop is open"};
      }
    }
    return {};
  }

  /// Lays out one face, and cuts it open if need be. A face that has all its traces and cannot be
  /// laid out is an invalid import, which passes unchanged.
  Result<void> plan(FaceId face) {
    const bool traced = body_.surface(face) && is_traced(body_, face);
    if (Result<void> sound = check_boundary(face); !sound) return traced ? Result<void>() : sound;
    LayoutMaker maker(wireframe_, face, traced ? body_.surface(face) : best_surface(body_, face));
    Result<Layout> layout = maker.run();
    if (!layout) return traced ? Result<void>() : layout.error();
    if (maker.is_open()) {
      if (Result<void> opened = FaceOpener(*layout, wireframe_).run(); !opened) return opened;
    }
    if (!traced || touches_itself(body_, face) || !follows_traces(*layout))
      layouts_.push_back(*std::move(layout));
    return {};
  }

  /// Returns whether a layout is what the body's traces already say.
  static bool follows_traces(Layout& layout) {
    if (layout.loops.empty() || !nest_loops(layout)) return layout.loops.empty();
    const auto moved = [&](const Segment& segment) -> Vec2 {
      return segment.shift + layout.tracks[segment.track].trace_shift;
    };
    const Vec2 common = moved(layout.loops.front().front());
    return std::ranges::all_of(layout.loops, [&](const Chain& loop) {
      return std::ranges::all_of(loop, [&](const Segment& segment) {
        return layout.tracks[segment.track].trace.uv &&
               layout.chart.shift(moved(segment), common).isZero(0);
      });
    });
  }

  /// Gives a ring that nothing has cut its vertex, and an edge a curve that can be exported.
  void complete(EdgeId edge) {
    if (wireframe_.find(edge) == nullptr) {
      const bool lacks_type =
          !is_exportable(body_.curve(edge)) && body_.start(edge) && body_.end(edge);
      if (!lacks_type && !needs_vertex(body_, edge)) return;
    }
    SplitEdge& split_edge = wireframe_.split_edge(edge);
    if (split_edge.split_points.empty()) wireframe_.cut(edge, split_edge.interval.low);
    if (is_exportable(split_edge.curve)) return;
    split_edge.curve = exportable_form(
        split_edge.curve, {split_edge.split_points.front().t, split_edge.split_points.back().t},
        split_edge.tolerance);
  }

  /// Measures new pieces against the faces that stay as they are, and fits the vertices.
  void fit_tolerances(EdgeId edge) {
    SplitEdge& split_edge = wireframe_.split_edge(edge);
    const bool native = body_.edges().contains(edge);
    const bool recut = native && (split_edge.piece_count() > 1 || split_edge.ring);
    if (recut) {
      for (const FinId fin : body_.fins(edge)) {
        if (form(body_.face(fin)) == nullptr) widen_to_fin(split_edge, fin);
      }
    }
    if (native && !recut && split_edge.tolerance == body_.tolerance(edge)) return;
    for (const SplitPoint& split_point : split_edge.split_points) {
      wireframe_.widen_vertex(split_point.vertex,
                              split_edge.curve ? point_at(split_edge.curve, split_point.t)
                                               : wireframe_.point(split_point.vertex),
                              split_edge.tolerance);
    }
  }

  /// Widens the tolerances of an edge to reach the face of a fin that is exported as it is.
  void widen_to_fin(SplitEdge& split_edge, FinId fin) {
    const Surface& surface = body_.surface(body_.face(fin));
    const Trace& trace = body_.trace(fin);
    const auto* plane = surface.get_if<Plane>();
    const bool traced = trace.uv && !split_edge.is_turned();
    if (!traced && plane == nullptr) return;
    const auto on_face = [&](double t) -> Vec3 {
      if (!traced) {
        const Vec3 local = plane->frame.local(point_at(split_edge.curve, t));
        return plane->frame.point(local.x(), local.y());
      }
      const double share = (t - split_edge.interval.low) / split_edge.interval.length();
      return point_at(surface, point_at(trace.uv, trace.interval.at(share)).head<2>());
    };
    for (std::size_t piece = 0; piece < split_edge.piece_count(); ++piece)
      widen_to_face(wireframe_, split_edge, piece, on_face);
  }

  const Body& body_;
  Wireframe wireframe_;
  std::vector<Layout> layouts_;
  breptopo::detail::SparseArray<FaceId, const FaceForm*> forms_;
  std::deque<FaceForm> storage_;
};

}  // namespace breptopo::occt::detail::seams
