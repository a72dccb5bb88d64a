#pragma once

#include <breptopo/detail/numeric/minima.hpp>
#include <breptopo/detail/trimming/outline.hpp>
#include <breptopo/occt/detail/seams/wireframe.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

namespace trimming = breptopo::detail::trimming;
using trimming::Chart;

/// A point of a track: the parameter of the edge, and the parameters of the face there.
struct TrackSample {
  double t = 0;
  Vec2 uv = Vec2::Zero();
};

/// The path of one use of an edge in the parameters of a face, without jumps.
struct Track {
  EdgeId edge;
  std::vector<TrackSample> samples;  ///< by rising `t`, and close enough to project from
  FinId fin = {};                    ///< null if the export made the edge
  Curve curve = {};                  ///< null if the track is straight
  Trace trace = {};                  ///< the body's own, over the range of the samples
  Vec2 trace_shift = Vec2::Zero();
  std::array<bool, 2> at_pole = {};  ///< at its low and its high end

  [[nodiscard]] Interval range() const { return {samples.front().t, samples.back().t}; }

  /// Returns the face's parameters at the edge's parameter `t`. A ring goes on into a second lap.
  [[nodiscard]] Vec2 at(const Chart& chart, double t) const {
    const Interval lap = range();
    // A parameter that passes the end by a smaller share is still on the first lap.
    constexpr double lap_rounding = 1e-10;
    if (t > lap.at(1 + lap_rounding)) {
      return at(chart, std::min(t - lap.length(), lap.high)) +
             chart.shift(samples.front().uv, samples.back().uv);
    }
    if (trace.uv) {
      const double share = (t - lap.low) / lap.length();
      return point_at(trace.uv, trace.interval.at(share)).head<2>() + trace_shift;
    }
    const auto to = std::lower_bound(samples.begin() + 1, samples.end() - 1, t,
                                     [](const TrackSample& a, double b) { return a.t < b; });
    const TrackSample& from = to[-1];
    Vec2 estimate = from.uv + (t - from.t) / (to->t - from.t) * (to->uv - from.uv);
    // A pole does not tell from which side a curve reaches it.
    const bool beside_pole =
        (at_pole[0] && to == samples.begin() + 1) || (at_pole[1] && to + 1 == samples.end());
    if (!curve || beside_pole || t == from.t || t == to->t) return estimate;
    return chart.follow(point_at(curve, t), estimate);
  }
};

/// A stretch of a track, as a loop runs along it.
struct Segment {
  std::size_t track = 0;
  Interval span;
  bool forward = true;
  Vec2 shift = Vec2::Zero();  ///< whole periods

  [[nodiscard]] double tail() const { return forward ? span.low : span.high; }
  [[nodiscard]] double head() const { return forward ? span.high : span.low; }
};

/// A sequence of segments, each of which starts where the one before it ends.
using Chain = std::vector<Segment>;

/// A point of the polygon that follows a chain. A corner is the tail of its segment.
struct Node {
  Vec2 uv = Vec2::Zero();
  double t = 0;
  std::size_t segment = 0;
  bool corner = false;
};

/// A face in the parameters of its surface, where it lies on the left of its loops.
struct Layout {
  FaceId face;
  Chart chart;
  std::vector<Track> tracks = {};
  std::vector<Chain> loops = {};
  std::vector<Chain> embedded = {};    ///< one for each internal or external fin
  std::vector<VertexId> adopted = {};  ///< isolated vertices that new edges end at
  bool has_new_rim = false;  ///< it reaches an open end of its surface, where the body has no edge

  [[nodiscard]] EdgeId edge(const Segment& segment) const { return tracks[segment.track].edge; }
  [[nodiscard]] Vec2 at(const Segment& segment, double t) const {
    return tracks[segment.track].at(chart, t) + segment.shift;
  }

  /// Returns the whole periods that bring `uv` nearest to `target`, without leaving the chart.
  [[nodiscard]] Vec2 shift(const Vec2& uv, const Vec2& target) const {
    Vec2 periods = chart.shift(uv, target);
    if (!chart.closed[1]) periods.y() = 0;
    return periods;
  }

  /// Adds a track that is straight in the face's parameters, and returns its one segment.
  Segment add_straight(EdgeId along, Interval span, const Vec2& from, const Vec2& to,
                       bool forward) {
    constexpr int links = 8;  // enough that each link is well below half a period
    Track& track = tracks.emplace_back(Track{along, {}});
    for (int i = 0; i <= links; ++i) {
      const double share = static_cast<double>(i) / links;
      track.samples.push_back({span.at(share), i == links ? to : from + share * (to - from)});
    }
    return {tracks.size() - 1, span, forward};
  }

  /// Moves each segment to where the one before it ends. Returns how far the whole winds.
  Vec2 join_up(Chain& chain) const {
    Vec2 end = at(chain.front(), chain.front().tail());
    const Vec2 start = end;
    for (Segment& segment : chain) {
      segment.shift += shift(at(segment, segment.tail()), end);
      end = at(segment, segment.head());
    }
    return shift(start, end);
  }

  /// Returns the samples along a joined chain, and then its end.
  [[nodiscard]] std::vector<Node> nodes(const Chain& chain) const {
    // A sample within this share of a segment's end would repeat the corner there.
    constexpr double end_margin = 1e-9;
    std::vector<Node> all;
    for (std::size_t index = 0; index < chain.size(); ++index) {
      const Segment& segment = chain[index];
      const Track& track = tracks[segment.track];
      all.push_back({at(segment, segment.tail()), segment.tail(), index, true});
      const std::size_t first = all.size();
      const Vec2 gain = chart.shift(track.samples.front().uv, track.samples.back().uv);
      for (const double lap : {0.0, 1.0}) {
        const double lead = lap * track.range().length();
        auto sample = std::ranges::upper_bound(track.samples, segment.span.at(end_margin) - lead,
                                               {}, &TrackSample::t);
        if (lap > 0 && sample == track.samples.begin()) ++sample;
        for (; sample < track.samples.end() && sample->t + lead < segment.span.at(1 - end_margin);
             ++sample) {
          all.push_back({sample->uv + segment.shift + lap * gain, sample->t + lead, index});
        }
      }
      if (!segment.forward) std::reverse(all.begin() + first, all.end());
    }
    all.push_back({at(chain.back(), chain.back().head()), chain.front().tail(), 0, true});
    return all;
  }
};

/// Returns the signed area of a polygon, which is positive if it runs anticlockwise.
inline double area_of(const std::vector<Node>& nodes) {
  double area = 0;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    area += trimming::area_under(nodes[i].uv, nodes[(i + 1) % nodes.size()].uv, nodes[0].uv.y());
  }
  return area;
}

/// Returns the vertex of an edge at a parameter. It is null on a ring that has no vertex yet.
inline VertexId vertex_at(const SplitEdge& split_edge, double t) {
  if (split_edge.split_points.empty()) return split_edge.pole;
  return split_edge.split_points[std::min(split_edge.split_point_from(t), split_edge.piece_count())]
      .vertex;
}

/// Splits segments where their edges have been cut, so that each is one piece.
inline void follow_cuts(Layout& layout, Wireframe& wireframe) {
  for (std::vector<Chain>* chains : {&layout.loops, &layout.embedded}) {
    for (Chain& chain : *chains) {
      Chain split;
      for (Segment segment : chain) {
        const SplitEdge& split_edge = wireframe.split_edge(layout.edge(segment));
        if (split_edge.split_points.empty()) {
          split.push_back(segment);
          continue;
        }
        const bool whole = split_edge.ring && segment.span == split_edge.interval;
        const std::size_t first = whole ? 0 : split_edge.split_point_from(segment.span.low);
        const std::size_t end =
            whole ? split_edge.piece_count() : split_edge.split_point_from(segment.span.high);
        for (std::size_t i = first; i < end; ++i) {
          segment.span = split_edge.piece(segment.forward ? i : first + end - 1 - i);
          split.push_back(segment);
        }
      }
      chain = std::move(split);
    }
  }
}

/// Adds samples where a track turns back along an axis, so that none of its links bulges that way.
inline void mark_extremes(Track& track, const Chart& chart, int axis) {
  if (!track.curve || track.trace.uv.get_if<Line>() != nullptr) return;
  const auto sample = [&](double t) { return TrackSample{t, track.at(chart, t)}; };
  // A sample this share of a link from each end shows which way the track leaves that end.
  constexpr double end_step = 0.01;
  const auto near_end = [&](const TrackSample& end, const TrackSample& next) {
    return sample(std::lerp(end.t, next.t, end_step));
  };
  std::vector<TrackSample> all = track.samples;
  if (!track.at_pole[0]) all.insert(all.begin() + 1, near_end(all[0], all[1]));
  if (!track.at_pole[1]) all.insert(all.end() - 1, near_end(all.back(), all.end()[-2]));
  // A bulge below this share of a period is rounding.
  constexpr double noise_share = 1e-10;
  // These steps narrow the interval 15,000 times, and the value is flat at an extreme.
  constexpr int search_steps = 20;
  const double noise = noise_share * chart.period[axis];
  for (std::size_t i = 1, count = all.size(); i + 1 < count; ++i) {
    const double before = all[i].uv[axis] - all[i - 1].uv[axis];
    const double after = all[i].uv[axis] - all[i + 1].uv[axis];
    if (before * after < 0 || std::abs(before + after) <= noise) continue;
    const TrackSample best = breptopo::detail::golden_section_search(
        {all[i - 1].t, all[i + 1].t}, all[i], search_steps, sample,
        [&](const TrackSample& a, const TrackSample& b) {
          return (a.uv[axis] - b.uv[axis]) * (before + after) > 0;
        });
    const bool by_pole =
        (track.at_pole[0] && best.t < all[1].t) || (track.at_pole[1] && best.t > all[count - 2].t);
    if (!by_pole) all.push_back(best);
  }
  std::ranges::sort(all, {}, &TrackSample::t);
  const auto coincide = [](const TrackSample& a, const TrackSample& b) { return a.t == b.t; };
  all.erase(std::unique(all.begin(), all.end(), coincide), all.end());
  track.samples = std::move(all);
}

}  // namespace breptopo::occt::detail::seams
