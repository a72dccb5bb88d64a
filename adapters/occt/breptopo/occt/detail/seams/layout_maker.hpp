#pragma once

#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/detail/trimming/make_outline.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/occt/detail/seams/curve_fitter.hpp>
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
  LayoutMaker(Wireframe& wireframe, FaceId face, Surface surface)
      : wireframe_(wireframe), body_(wireframe.body()), layout_{face, {std::move(surface)}} {}

  /// Returns whether the face may reach sides of its chart where it has no loop. Call it after
  /// `run`.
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
    if (crosses_fold_)
      return Error{ErrorCode::unsupported, "it reaches across a fold of its surface"};
    return std::move(layout_);
  }

 private:
  /// Splits the edges that pass through a pole, so that only the ends of pieces are at poles.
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
          wireframe_.cut(edge, piece.interval.at(share));
      }
    }
  }

  bool has_vertex_near(EdgeId edge, const Vec3& point, double reach) {
    return std::ranges::any_of(wireframe_.split_edge(edge).split_points,
                               [&](const SplitPoint& split_point) {
                                 return (wireframe_.point(split_point.vertex) - point).norm() <=
                                        reach + wireframe_.tolerance(split_point.vertex);
                               });
  }

  /// Returns the stretch of a fin's trace that matches a span of its edge, if it has one that
  /// holds.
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

  /// Appends the pieces of a fin's edge, in the order in which the fin runs.
  void append_pieces(FinId fin, std::vector<BoundaryPiece>& pieces) {
    const SplitEdge& split_edge = wireframe_.split_edge(body_.edge(fin));
    const bool back = body_.orientation(fin) == Orientation::reversed;
    const std::size_t count = split_edge.split_points.empty() ? 1 : split_edge.piece_count();
    double tolerance = split_edge.tolerance;
    for (const SplitPoint& split_point : split_edge.split_points)
      tolerance = std::max(tolerance, wireframe_.tolerance(split_point.vertex));
    for (std::size_t i = 0; i < count; ++i) {
      const Interval span = split_edge.split_points.empty()
                                ? split_edge.interval
                                : split_edge.piece(back ? count - 1 - i : i);
      pieces.push_back({split_edge.curve, span, back ? Orientation::reversed : Orientation::forward,
                        span.length() > 0 ? trace_of(fin, span) : Trace(), Vec3::Zero(),
                        tolerance});
    }
  }

  /// Adds the track of one piece from its samples, and returns its one segment.
  Segment add_track(const BoundaryPiece& piece, FinId fin,
                    std::span<const trimming::LoopSample> samples) {
    const Chart& chart = layout_.chart;
    const bool forward = piece.orientation == Orientation::forward;
    Track track{body_.edge(fin), {}, fin, piece.curve, piece.trace};
    if (piece.trace.uv) {
      const trimming::LoopSample& middle = samples[samples.size() / 2];
      track.trace_shift = chart.shift(trimming::trace_at(piece, middle.share), middle.uv);
    }
    for (const trimming::LoopSample& sample : samples) {
      track.samples.push_back({piece.interval.at(sample.share),
                               piece.trace.uv
                                   ? trimming::trace_at(piece, sample.share) + track.trace_shift
                                   : sample.uv});
    }
    if (!forward) std::ranges::reverse(track.samples);
    track.at_pole[forward ? 0 : 1] = chart.pole_at(samples.front().point) != nullptr;
    track.at_pole[forward ? 1 : 0] = chart.pole_at(samples.back().point) != nullptr;
    layout_.tracks.push_back(std::move(track));
    return {layout_.tracks.size() - 1, piece.interval, forward};
  }

  /// Adds the chain of a loop. `fins` holds the fin of each piece.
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
      Segment ahead = followed[next];
      if (next == 0) ahead.shift = samples.back().uv - samples.front().uv;
      std::vector<FinId> skipped;
      for (std::size_t place = places[i]; (place = (place + 1) % fins.size()) != places[next];)
        skipped.push_back(fins[place]);
      chain.push_back(followed[i]);
      pass_pole(chain, ahead, skipped);
    }
    if (!body_.is_reversed(layout_.face)) return;
    std::ranges::reverse(chain);
    for (Segment& segment : chain) segment.forward = !segment.forward;
  }

  /// Returns whether a spline narrows to within a vertex, so that it spans more parameters than its
  /// tolerance would elsewhere on the face.
  bool is_pinch(const Segment& last, const Vec2& from, const Vec2& to) {
    const VertexId vertex = vertex_at(wireframe_.split_edge(layout_.edge(last)), last.head());
    const Chart& chart = layout_.chart;
    // A jump below this share of the face's extent is an ordinary gap between edges.
    constexpr double min_jump_share = 0.01;
    if (!vertex || !chart.is_freeform() ||
        ((to - from).array().abs() <= min_jump_share * extent_.sizes().array()).all()) {
      return false;
    }
    const SurfaceJet jet = chart.jet(extent_.center());
    const double reach = 2 * wireframe_.tolerance(vertex);
    return (to - from).norm() * std::min(jet.du.norm(), jet.dv.norm()) > reach &&
           (chart.point((from + to) / 2) - wireframe_.point(vertex)).norm() <= reach;
  }

  /// Links the end of a chain to the next segment, if a pole lies between them. `skipped` are the
  /// fins between them, which never leave the pole.
  void pass_pole(Chain& chain, const Segment& ahead, const std::vector<FinId>& skipped) {
    const Segment last = chain.back();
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
    const SplitEdge& before = wireframe_.split_edge(layout_.edge(last));
    if (linked || before.pole || wireframe_.split_edge(layout_.edge(ahead)).pole) return;
    const Chart& chart = layout_.chart;
    Interval span{0, (to - from).norm()};
    if (const trimming::Pole* pole = chart.pole_at(chart.point(from), from)) {
      const int along = 1 - pole->axis;
      span.high = std::abs(to[along] - from[along]);
      // A shorter step along a pole is rounding, and needs no degenerate edge.
      constexpr double min_pole_span = 1e-8;
      if (span.high <= min_pole_span * std::min(1.0, chart.range[along].length())) return;
    } else if (!is_pinch(last, from, to)) {
      // The middle of an ordinary gap is near its ends. This many times further off, it is a fold.
      constexpr double max_detour_factor = 10;
      const double detour = (chart.point((from + to) / 2) - chart.point(from)).norm();
      crosses_fold_ = crosses_fold_ ||
                      detour > max_detour_factor *
                                   (chart.tolerance + (chart.point(to) - chart.point(from)).norm() +
                                    export_tolerance);
      return;
    }
    if (before.split_points.empty()) wireframe_.cut(layout_.edge(last), last.head());
    const VertexId vertex = vertex_at(before, last.head());
    SplitEdge split_edge{
        {}, span, default_tolerance, {{span.low, vertex}, {span.high, vertex}}, vertex};
    const EdgeId edge =
        skipped.empty() ? wireframe_.add_edge(split_edge) : body_.edge(skipped.front());
    if (!skipped.empty()) wireframe_.set(edge, std::move(split_edge));
    chain.push_back(layout_.add_straight(edge, span, from, to, true));
  }

  /// Adds the chain of an internal or external fin.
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

  Wireframe& wireframe_;
  const Body& body_;
  Layout layout_;
  std::vector<EdgeId> through_pole_;
  trimming::Window extent_;
  bool open_ = false;
  bool crosses_fold_ =
      false;  ///< a loop jumps between two places that the surface maps to one point
};

}  // namespace breptopo::occt::detail::seams
