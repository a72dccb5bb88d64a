#pragma once

#include <breptopo/detail/numeric/minima.hpp>
#include <breptopo/detail/trimming/outline.hpp>
#include <breptopo/occt/detail/seams/skeleton.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

namespace trimming = breptopo::detail::trimming;
using trimming::Chart;

struct Station {
  double t = 0;
  Vec2 uv = Vec2::Zero();
};

/// Where one use of an edge runs in the parameters of a face, without jumps.
struct Track {
  EdgeId edge;
  std::vector<Station> stations;  ///< by rising `t`, and close enough to project from
  FinId fin = {};                 ///< null if the export made the edge
  Curve curve = {};               ///< null if the track is straight
  Trace trace = {};               ///< the body's own, over the range of the stations
  Vec2 trace_shift = Vec2::Zero();
  std::array<bool, 2> at_pole = {};  ///< at its low and its high end

  [[nodiscard]] Interval range() const { return {stations.front().t, stations.back().t}; }

  /// A ring goes on into a second lap.
  [[nodiscard]] Vec2 at(const Chart& chart, double t) const {
    const Interval lap = range();
    if (t > lap.at(1 + 1e-10)) {
      return at(chart, std::min(t - lap.length(), lap.high)) +
             chart.shift(stations.front().uv, stations.back().uv);
    }
    if (trace.uv) {
      const double share = (t - lap.low) / lap.length();
      return point_at(trace.uv, trace.interval.at(share)).head<2>() + trace_shift;
    }
    const auto to = std::lower_bound(stations.begin() + 1, stations.end() - 1, t,
                                     [](const Station& a, double b) { return a.t < b; });
    const Station& from = to[-1];
    Vec2 near = from.uv + (t - from.t) / (to->t - from.t) * (to->uv - from.uv);
    // A pole does not tell from which side a curve reaches it.
    const bool beside_pole =
        (at_pole[0] && to == stations.begin() + 1) || (at_pole[1] && to + 1 == stations.end());
    if (!curve || beside_pole || t == from.t || t == to->t) return near;
    return chart.follow(point_at(curve, t), near);
  }
};

/// A stretch of a track, as a loop runs along it.
struct Arc {
  std::size_t track = 0;
  Interval span;
  bool forward = true;
  Vec2 shift = Vec2::Zero();  ///< whole periods

  [[nodiscard]] double tail() const { return forward ? span.low : span.high; }
  [[nodiscard]] double head() const { return forward ? span.high : span.low; }
};

using Chain = std::vector<Arc>;

/// A point of a chain. A corner is the tail of its arc.
struct Node {
  Vec2 uv = Vec2::Zero();
  double t = 0;
  std::size_t arc = 0;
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

  [[nodiscard]] EdgeId edge(const Arc& arc) const { return tracks[arc.track].edge; }
  [[nodiscard]] Vec2 at(const Arc& arc, double t) const {
    return tracks[arc.track].at(chart, t) + arc.shift;
  }

  /// The whole periods that bring `uv` nearest to `target`, without leaving the chart.
  [[nodiscard]] Vec2 shift(const Vec2& uv, const Vec2& target) const {
    Vec2 periods = chart.shift(uv, target);
    if (!chart.closed[1]) periods.y() = 0;
    return periods;
  }

  Arc add_straight(EdgeId along, Interval span, const Vec2& from, const Vec2& to, bool forward) {
    constexpr int links = 8;
    Track& track = tracks.emplace_back(Track{along, {}});
    for (int i = 0; i <= links; ++i) {
      const double share = static_cast<double>(i) / links;
      track.stations.push_back({span.at(share), i == links ? to : from + share * (to - from)});
    }
    return {tracks.size() - 1, span, forward};
  }

  /// Moves each arc to where the one before it ends. Returns how far the whole winds.
  Vec2 join_up(Chain& chain) const {
    Vec2 end = at(chain.front(), chain.front().tail());
    const Vec2 start = end;
    for (Arc& arc : chain) {
      arc.shift += shift(at(arc, arc.tail()), end);
      end = at(arc, arc.head());
    }
    return shift(start, end);
  }

  /// The stations along a joined chain, and then its end.
  [[nodiscard]] std::vector<Node> nodes(const Chain& chain) const {
    std::vector<Node> all;
    for (std::size_t index = 0; index < chain.size(); ++index) {
      const Arc& arc = chain[index];
      const Track& track = tracks[arc.track];
      all.push_back({at(arc, arc.tail()), arc.tail(), index, true});
      const std::size_t first = all.size();
      const Vec2 gain = chart.shift(track.stations.front().uv, track.stations.back().uv);
      for (const double lap : {0.0, 1.0}) {
        const double lead = lap * track.range().length();
        auto station =
            std::ranges::upper_bound(track.stations, arc.span.at(1e-9) - lead, {}, &Station::t);
        if (lap > 0 && station == track.stations.begin()) ++station;
        for (; station < track.stations.end() && station->t + lead < arc.span.at(1 - 1e-9);
             ++station) {
          all.push_back({station->uv + arc.shift + lap * gain, station->t + lead, index});
        }
      }
      if (!arc.forward) std::reverse(all.begin() + first, all.end());
    }
    all.push_back({at(chain.back(), chain.back().head()), chain.front().tail(), 0, true});
    return all;
  }
};

inline double area_of(const std::vector<Node>& nodes) {
  double area = 0;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    area += trimming::area_under(nodes[i].uv, nodes[(i + 1) % nodes.size()].uv, nodes[0].uv.y());
  }
  return area;
}

/// Null on a ring that has no vertex yet.
inline VertexId vertex_at(const Course& course, double t) {
  if (course.stops.empty()) return course.pole;
  return course.stops[std::min(course.stop_from(t), course.piece_count())].vertex;
}

/// Splits arcs where their edges have been cut, so that each is one piece.
inline void follow_cuts(Layout& layout, Skeleton& skeleton) {
  for (std::vector<Chain>* chains : {&layout.loops, &layout.embedded}) {
    for (Chain& chain : *chains) {
      Chain split;
      for (Arc arc : chain) {
        const Course& course = skeleton.course(layout.edge(arc));
        if (course.stops.empty()) {
          split.push_back(arc);
          continue;
        }
        const bool whole = course.ring && arc.span == course.interval;
        const std::size_t first = whole ? 0 : course.stop_from(arc.span.low);
        const std::size_t end = whole ? course.piece_count() : course.stop_from(arc.span.high);
        for (std::size_t i = first; i < end; ++i) {
          arc.span = course.piece(arc.forward ? i : first + end - 1 - i);
          split.push_back(arc);
        }
      }
      chain = std::move(split);
    }
  }
}

/// Adds stations where a track turns back along an axis, so that none of its links bulges that way.
inline void mark_extremes(Track& track, const Chart& chart, int axis) {
  if (!track.curve || track.trace.uv.get_if<Line>() != nullptr) return;
  const auto station = [&](double t) { return Station{t, track.at(chart, t)}; };
  const auto near_end = [&](const Station& end, const Station& next) {
    return station(std::lerp(end.t, next.t, 0.01));
  };
  std::vector<Station> all = track.stations;
  if (!track.at_pole[0]) all.insert(all.begin() + 1, near_end(all[0], all[1]));
  if (!track.at_pole[1]) all.insert(all.end() - 1, near_end(all.back(), all.end()[-2]));
  const double noise = 1e-10 * chart.period[axis];
  for (std::size_t i = 1, count = all.size(); i + 1 < count; ++i) {
    const double before = all[i].uv[axis] - all[i - 1].uv[axis];
    const double after = all[i].uv[axis] - all[i + 1].uv[axis];
    if (before * after < 0 || std::abs(before + after) <= noise) continue;
    const Station best = breptopo::detail::golden_section_search(
        {all[i - 1].t, all[i + 1].t}, all[i], 20, station, [&](const Station& a, const Station& b) {
          return (a.uv[axis] - b.uv[axis]) * (before + after) > 0;
        });
    const bool by_pole =
        (track.at_pole[0] && best.t < all[1].t) || (track.at_pole[1] && best.t > all[count - 2].t);
    if (!by_pole) all.push_back(best);
  }
  std::ranges::sort(all, {}, &Station::t);
  const auto coincide = [](const Station& a, const Station& b) { return a.t == b.t; };
  all.erase(std::unique(all.begin(), all.end(), coincide), all.end());
  track.stations = std::move(all);
}

}  // namespace breptopo::occt::detail::seams
