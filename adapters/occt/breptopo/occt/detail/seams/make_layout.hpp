#pragma once

#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/detail/trimming/make_outline.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/occt/detail/seams/fit.hpp>
#include <breptopo/occt/detail/seams/layout.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// Unrolls the loops of a face into tracks, with a degenerate edge wherever one passes a pole.
class LayoutMaker {
 public:
  /// `surface` is the face's own, or another with the same points and normals.
  LayoutMaker(Skeleton& skeleton, FaceId face, Surface surface)
      : skeleton_(skeleton), body_(skeleton.body()), layout_{face, {std::move(surface)}} {}

  /// Whether the face may reach sides of its chart where it has no loop. Valid after `run`.
  [[nodiscard]] bool is_open() const { return open_; }

  Result<Layout> run() {
    cut_at_poles();
    TrimmedSurface bounded{layout_.chart.surface, body_.is_reversed(layout_.face)};
    std::vector<std::vector<FinId>> fins;
    for (const LoopId loop : body_.loops(layout_.face)) {
      bounded.loops.emplace_back();
      fins.emplace_back();
      for (const FinId fin : body_.fins(loop)) {
        if (!is_bounding(body_.orientation(fin))) break;
        append_pieces(fin, bounded.loops.back());
        fins.back().resize(bounded.loops.back().size(), fin);
      }
    }
    const Result<trimming::Outline> outline = trimming::make_outline(std::move(bounded));
    if (!outline) return outline.error();
    layout_.chart = outline->chart;
    extent_ = outline->extent;
    open_ = !outline->closing.empty();
    for (std::size_t i = 0; i < fins.size(); ++i)
      add_loop(outline->face.loops[i], fins[i], outline->loops[i].samples);
    for (const FinId fin : body_.fins(layout_.face)) {
      if (!is_bounding(body_.orientation(fin)) && body_.curve(body_.edge(fin))) add_embedded(fin);
    }
    if (torn_) return Error{ErrorCode::unsupported, "it reaches across a fold of its surface"};
    return std::move(layout_);
  }

 private:
  /// Afterwards, only the ends of pieces are at poles.
  void cut_at_poles() {
    const Surface& surface = layout_.chart.surface;
    if (surface.get_if<Cylinder>() != nullptr) return;
    TrimmedSurface whole = trimmed_surface(body_, layout_.face);
    if (!trimming::has_finite_intervals(whole)) return;
    whole.surface = surface;
    const Chart chart = trimming::make_chart(whole);
    if (chart.poles.empty()) return;
    for (const FinId fin : body_.fins(layout_.face)) {
      const EdgeId edge = body_.edge(fin);
      if (!body_.curve(edge)) continue;
      const BoundaryPiece piece{body_.curve(edge), body_.interval(edge)};
      for (const double share : trimming::cut_at_poles(chart, piece)) {
        const Vec3 point = trimming::curve_at(piece, share);
        if (chart.pole_at(point) == nullptr) continue;
        if (share > 0 && share < 1) through_pole_.push_back(edge);
        if (!has_vertex_near(edge, point, chart.tolerance))
          skeleton_.cut(edge, piece.interval.at(share));
      }
    }
  }

  bool has_vertex_near(EdgeId edge, const Vec3& point, double reach) {
    return std::ranges::any_of(skeleton_.course(edge).stops, [&](const Stop& stop) {
      return (skeleton_.point(stop.vertex) - point).norm() <=
             reach + skeleton_.tolerance(stop.vertex);
    });
  }

  /// The stretch of a fin's trace that matches a span of its edge, if it has one that holds.
  [[nodiscard]] Trace trace_of(FinId fin, Interval span) const {
    const EdgeId edge = body_.edge(fin);
    const Trace& trace = body_.trace(fin);
    const Interval whole = body_.interval(edge);
    if (!trace.uv || layout_.chart.surface.identity() != body_.surface(layout_.face).identity() ||
        std::ranges::count(through_pole_, edge) > 0) {
      return {};
    }
    if (span == whole) return trace;
    if (span.high > whole.high && trace.uv.get_if<Line>() == nullptr) return {};
    const auto matching = [&](double t) {
      return trace.interval == whole ? t : trace.interval.at((t - whole.low) / whole.length());
    };
    return {trace.uv, {matching(span.low), matching(span.high)}};
  }

  void append_pieces(FinId fin, std::vector<BoundaryPiece>& pieces) {
    const Course& course = skeleton_.course(body_.edge(fin));
    const bool back = body_.orientation(fin) == Orientation::reversed;
    const std::size_t count = course.stops.empty() ? 1 : course.piece_count();
    double tolerance = course.tolerance;
    for (const Stop& stop : course.stops)
      tolerance = std::max(tolerance, skeleton_.tolerance(stop.vertex));
    for (std::size_t i = 0; i < count; ++i) {
      const Interval span =
          course.stops.empty() ? course.interval : course.piece(back ? count - 1 - i : i);
      pieces.push_back({course.curve, span, back ? Orientation::reversed : Orientation::forward,
                        span.length() > 0 ? trace_of(fin, span) : Trace(), Vec3::Zero(),
                        tolerance});
    }
  }

  Arc add_track(const BoundaryPiece& piece, FinId fin,
                std::span<const trimming::LoopSample> samples) {
    const Chart& chart = layout_.chart;
    const bool forward = piece.orientation == Orientation::forward;
    Track track{body_.edge(fin), {}, fin, piece.curve, piece.trace};
    if (piece.trace.uv) {
      const trimming::LoopSample& middle = samples[samples.size() / 2];
      track.trace_shift = chart.shift(trimming::trace_at(piece, middle.share), middle.uv);
    }
    for (const trimming::LoopSample& sample : samples) {
      track.stations.push_back({piece.interval.at(sample.share),
                                piece.trace.uv
                                    ? trimming::trace_at(piece, sample.share) + track.trace_shift
                                    : sample.uv});
    }
    if (!forward) std::ranges::reverse(track.stations);
    track.at_pole[forward ? 0 : 1] = chart.pole_at(samples.front().point) != nullptr;
    track.at_pole[forward ? 1 : 0] = chart.pole_at(samples.back().point) != nullptr;
    layout_.tracks.push_back(std::move(track));
    return {layout_.tracks.size() - 1, piece.interval, forward};
  }

  void add_loop(const std::vector<BoundaryPiece>& pieces, const std::vector<FinId>& fins,
                std::span<const trimming::LoopSample> samples) {
    if (samples.empty()) return;
    Chain followed;
    std::vector<std::size_t> places;
    for (auto from = samples.begin(); from + 1 < samples.end();) {
      const std::size_t place = from->piece;
      const auto to = std::find_if(from, samples.end() - 1,
                                   [&](const auto& sample) { return sample.piece != place; });
      followed.push_back(add_track(pieces[place], fins[place], {from, to}));
      places.push_back(place);
      from = to;
    }
    Chain& chain = layout_.loops.emplace_back();
    for (std::size_t i = 0; i < followed.size(); ++i) {
      const std::size_t next = (i + 1) % followed.size();
      Arc ahead = followed[next];
      if (next == 0) ahead.shift = samples.back().uv - samples.front().uv;
      std::vector<FinId> skipped;
      for (std::size_t place = places[i]; (place = (place + 1) % fins.size()) != places[next];)
        skipped.push_back(fins[place]);
      chain.push_back(followed[i]);
      pass_pole(chain, ahead, skipped);
    }
    if (!body_.is_reversed(layout_.face)) return;
    std::ranges::reverse(chain);
    for (Arc& arc : chain) arc.forward = !arc.forward;
  }

  /// Whether a spline narrows to within a vertex, so that it spans more parameters than its
  /// tolerance would elsewhere on the face.
  bool is_pinch(const Arc& last, const Vec2& from, const Vec2& to) {
    const VertexId vertex = vertex_at(skeleton_.course(layout_.edge(last)), last.head());
    const Chart& chart = layout_.chart;
    if (!vertex || !chart.is_freeform() ||
        ((to - from).array().abs() <= 0.01 * extent_.sizes().array()).all()) {
      return false;
    }
    const SurfaceJet jet = chart.jet(extent_.center());
    const double reach = 2 * skeleton_.tolerance(vertex);
    return (to - from).norm() * std::min(jet.du.norm(), jet.dv.norm()) > reach &&
           (chart.point((from + to) / 2) - skeleton_.point(vertex)).norm() <= reach;
  }

  /// Links the end of a chain to the next arc, if a pole parts them. `skipped` are the fins between
  /// them, which never leave the pole.
  void pass_pole(Chain& chain, const Arc& ahead, const std::vector<FinId>& skipped) {
    const Arc last = chain.back();
    const Vec2 from = layout_.at(last, last.head());
    const Vec2 to = layout_.at(ahead, ahead.tail());
    bool linked = false;
    for (std::size_t i = 0; i < skipped.size(); ++i) {
      const EdgeId edge = body_.edge(skipped[i]);
      if (!body_.curve(edge)) continue;
      const auto step = [&](std::size_t n) -> Vec2 {
        return from + (to - from) * (static_cast<double>(n) / skipped.size());
      };
      const std::size_t back = body_.orientation(skipped[i]) == Orientation::reversed ? 1 : 0;
      chain.push_back(layout_.add_straight(edge, body_.interval(edge), step(i + back),
                                           step(i + 1 - back), back == 0));
      linked = true;
    }
    const Course& before = skeleton_.course(layout_.edge(last));
    if (linked || before.pole || skeleton_.course(layout_.edge(ahead)).pole) return;
    const Chart& chart = layout_.chart;
    Interval span{0, (to - from).norm()};
    if (const trimming::Pole* pole = chart.pole_at(chart.point(from), from)) {
      const int along = 1 - pole->axis;
      span.high = std::abs(to[along] - from[along]);
      if (span.high <= 1e-8 * std::min(1.0, chart.range[along].length())) return;
    } else if (!is_pinch(last, from, to)) {
      const double detour = (chart.point((from + to) / 2) - chart.point(from)).norm();
      torn_ =
          torn_ || detour > 10 * (chart.tolerance + (chart.point(to) - chart.point(from)).norm() +
                                  Tolerances().linear);
      return;
    }
    if (before.stops.empty()) skeleton_.cut(layout_.edge(last), last.head());
    const VertexId vertex = vertex_at(before, last.head());
    Course course{{}, span, default_tolerance, {{span.low, vertex}, {span.high, vertex}}, vertex};
    const EdgeId edge = skipped.empty() ? skeleton_.add_edge(course) : body_.edge(skipped.front());
    if (!skipped.empty()) skeleton_.set(edge, std::move(course));
    chain.push_back(layout_.add_straight(edge, span, from, to, true));
  }

  void add_embedded(FinId fin) {
    TrimmedSurface alone{layout_.chart.surface, false, {{}}};
    append_pieces(fin, alone.loops.front());
    Chain chain;
    for (const BoundaryPiece& piece : std::vector(alone.loops.front())) {
      alone.loops.front() = {piece};
      std::vector<trimming::LoopSample> samples =
          std::move(trimming::unroll_loops(alone, layout_.chart).front().samples);
      if (samples.empty()) continue;
      samples.pop_back();
      chain.push_back(add_track(piece, fin, samples));
    }
    if (!chain.empty()) layout_.embedded.push_back(std::move(chain));
  }

  Skeleton& skeleton_;
  const Body& body_;
  Layout layout_;
  std::vector<EdgeId> through_pole_;
  trimming::Window extent_;
  bool open_ = false;
  bool torn_ = false;  ///< a loop jumps between two places that the surface maps to one point
};

}  // namespace breptopo::occt::detail::seams
