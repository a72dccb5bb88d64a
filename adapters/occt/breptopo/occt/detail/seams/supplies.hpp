#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/seams/cut_open.hpp>
#include <breptopo/occt/detail/seams/face_form.hpp>
#include <breptopo/occt/detail/seams/make_layout.hpp>
#include <breptopo/occt/detail/seams/readiness.hpp>
#include <breptopo/occt/detail/seams/sphere_frame.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <deque>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// What Open CASCADE needs and a body lacks: vertices on rings, seams, degenerate edges and
/// parameter curves. First every face cuts the edges that it must, and then all follow those cuts.
class Supplies {
 public:
  explicit Supplies(const Body& body) : body_(body), skeleton_(body) {}

  [[nodiscard]] const Skeleton& skeleton() const { return skeleton_; }
  /// Null for a face that is exported as it is.
  [[nodiscard]] const FaceForm* form(FaceId face) const { return forms_[face]; }

  Result<void> run() {
    if (Result<void> planned = plan_faces(); !planned) return planned;
    for (const EdgeId edge : skeleton_.edges()) complete(edge);
    for (Layout& layout : layouts_) {
      Result<FaceForm> made = make_form(layout, skeleton_);
      if (!made) return blame(layout.face, made.error());
      forms_.set(layout.face, &storage_.emplace_back(*std::move(made)));
    }
    for (const EdgeId edge : skeleton_.edges()) {
      if (skeleton_.find(edge) != nullptr) settle(edge);
    }
    return {};
  }

 private:
  static Error blame(FaceId face, const Error& error) {
    return {error.code, to_string(Entity(face)) + " cannot be exported: " + error.message, {face}};
  }

  [[nodiscard]] bool is_ready(FaceId face) const {
    const Surface& surface = body_.surface(face);
    if (!surface) return body_.fins(face).empty();
    if (touches_itself(body_, face)) return false;
    if (surface.get_if<Plane>() == nullptr)
      return is_traced(body_, face) && looks_laid_out(body_, face);
    const auto is_slit = [&](FinId fin) { return body_.is_seam(body_.edge(fin)); };
    return std::ranges::none_of(body_.fins(face), is_slit) || is_traced(body_, face);
  }

  [[nodiscard]] bool is_free_ring(FinId fin) const {
    const Course* course = skeleton_.find(body_.edge(fin));
    return course != nullptr ? course->stops.empty() : body_.is_ring(body_.edge(fin));
  }

  /// Faces with the least freedom go first. A seam's end on a ring is passed on to the face beyond
  /// it, so that seams line up and no ring is cut twice.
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
        if (Result<void> planned = plan(face); !planned) return blame(face, planned.error());
        for (const FinId ring : rings) {
          if (is_free(ring)) continue;
          for (const FinId fin : body_.fins(body_.edge(ring))) next.push_back(body_.face(fin));
        }
      }
    }
    return {};
  }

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

  /// A face that lacks no trace and makes no sense is an invalid import, which passes unchanged.
  Result<void> plan(FaceId face) {
    const bool traced = body_.surface(face) && is_traced(body_, face);
    if (Result<void> sound = check_boundary(face); !sound) return traced ? Result<void>() : sound;
    LayoutMaker maker(skeleton_, face, traced ? body_.surface(face) : best_surface(body_, face));
    Result<Layout> layout = maker.run();
    if (!layout) return traced ? Result<void>() : layout.error();
    if (maker.is_open()) {
      if (Result<void> opened = Opener(*layout, skeleton_).run(); !opened) return opened;
    }
    if (!traced || touches_itself(body_, face) || !follows_traces(*layout))
      layouts_.push_back(*std::move(layout));
    return {};
  }

  /// Whether a layout is what the body's traces already say.
  static bool follows_traces(Layout& layout) {
    if (layout.loops.empty() || !nest_loops(layout)) return layout.loops.empty();
    const auto moved = [&](const Arc& arc) -> Vec2 {
      return arc.shift + layout.tracks[arc.track].trace_shift;
    };
    const Vec2 common = moved(layout.loops.front().front());
    return std::ranges::all_of(layout.loops, [&](const Chain& loop) {
      return std::ranges::all_of(loop, [&](const Arc& arc) {
        return layout.tracks[arc.track].trace.uv &&
               layout.chart.shift(moved(arc), common).isZero(0);
      });
    });
  }

  /// Gives a ring that nothing has cut its vertex, and an edge a curve that can be exported.
  void complete(EdgeId edge) {
    if (skeleton_.find(edge) == nullptr) {
      const bool unfit = !is_exportable(body_.curve(edge)) && body_.start(edge) && body_.end(edge);
      if (!unfit && !needs_vertex(body_, edge)) return;
    }
    Course& course = skeleton_.course(edge);
    if (course.stops.empty()) skeleton_.cut(edge, course.interval.low);
    if (is_exportable(course.curve)) return;
    course.curve = exportable_form(course.curve, {course.stops.front().t, course.stops.back().t},
                                   course.tolerance);
  }

  /// Measures new pieces against the faces that stay as they are, and fits the vertices.
  void settle(EdgeId edge) {
    Course& course = skeleton_.course(edge);
    const bool native = body_.edges().contains(edge);
    const bool recut = native && (course.piece_count() > 1 || course.ring);
    if (recut) {
      for (const FinId fin : body_.fins(edge)) {
        if (form(body_.face(fin)) == nullptr) reach_fin(course, fin);
      }
    }
    if (native && !recut && course.tolerance == body_.tolerance(edge)) return;
    for (const Stop& stop : course.stops) {
      skeleton_.reach(stop.vertex,
                      course.curve ? point_at(course.curve, stop.t) : skeleton_.point(stop.vertex),
                      course.tolerance);
    }
  }

  void reach_fin(Course& course, FinId fin) {
    const Surface& surface = body_.surface(body_.face(fin));
    const Trace& trace = body_.trace(fin);
    const auto* plane = surface.get_if<Plane>();
    const bool traced = trace.uv && !course.is_turned();
    if (!traced && plane == nullptr) return;
    const auto on_face = [&](double t) -> Vec3 {
      if (!traced) {
        const Vec3 local = plane->frame.local(point_at(course.curve, t));
        return plane->frame.point(local.x(), local.y());
      }
      const double share = (t - course.interval.low) / course.interval.length();
      return point_at(surface, point_at(trace.uv, trace.interval.at(share)).head<2>());
    };
    for (std::size_t piece = 0; piece < course.piece_count(); ++piece)
      reach_face(skeleton_, course, piece, on_face);
  }

  const Body& body_;
  Skeleton skeleton_;
  std::vector<Layout> layouts_;
  breptopo::detail::SparseArray<FaceId, const FaceForm*> forms_;
  std::deque<FaceForm> storage_;
};

}  // namespace breptopo::occt::detail::seams
