#pragma once

// A seam follows a line on which one parameter is constant: its level. The other is the height. It
// takes those stretches of the line, from loop to loop, that cut the face open but not apart.

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/roots.hpp>
#include <breptopo/occt/detail/seams/bridges.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// A candidate seam. Its cost measures the harm that it does to the face, and the lowest wins.
struct Seam {
  double level = 0;
  std::vector<Bridge> bridges = {};  ///< none if the seam is a ring that meets no loop
  int cost = 0;
};

/// Finds a seam between the two winding loops of a face or, if it has none, once round a torus.
class SeamSearch {
 public:
  SeamSearch(Layout& layout, Wireframe& wireframe, int axis)
      : layout_(layout),
        wireframe_(wireframe),
        chart_(layout.chart),
        axis_(axis),
        along_(1 - axis),
        period_(chart_.period[axis]) {
    for (Track& track : layout.tracks) mark_extremes(track, chart_, axis);
    double speed = 0;
    for (Chain& loop : layout.loops) {
      const Vec2 winding = layout.join_up(loop);
      if (!winding.isZero(0)) winding_.push_back(paths_.size());
      std::vector<Node>& path = paths_.emplace_back(layout.nodes(loop));
      path.back().uv = path.front().uv + winding;
      const SurfaceJet jet = chart_.jet(path[path.size() / 2].uv);
      speed = std::max(speed, (axis == 0 ? jet.du : jet.dv).norm());
    }
    // These shares of a period keep the snap above rounding, and too small to distort the face.
    constexpr double min_snap_share = 1e-9;
    constexpr double max_snap_share = 1e-6;
    // This only prevents a division by zero.
    constexpr double tiny_speed = 1e-300;
    snap_ = std::clamp(chart_.tolerance / (speed + tiny_speed), min_snap_share * period_,
                       max_snap_share * period_);
    for (Chain& chain : layout.embedded) {
      layout.join_up(chain);
      obstacles_.push_back(layout.nodes(chain));
    }
  }

  [[nodiscard]] std::optional<Seam> run() const {
    std::optional<Seam> best;
    for (const double level : levels()) {
      for (const double side : {1.0, -1.0}) {
        std::optional<Seam> seam = seam_at(level, side);
        if (seam && (!best || seam->cost < best->cost)) best = std::move(seam);
        if (best && best->cost == 0) return best;
      }
    }
    return best;
  }

 private:
  // The costs are empirical: they only rank the kinds of harm.
  static constexpr int split_cost = 4;     // per edge that is split
  static constexpr int overhang_cost = 3;  // per crossing that makes the face wider than a period
  static constexpr int sliver_cost = 30;   // per split near an edge's end, or embedded edge crossed
  static constexpr int short_bridge_cost = 99;  // per bridge hardly longer than the tolerance

  /// A node that lies on the line of a seam, or close beside it.
  struct Touch {
    double height = 0;
    bool on_line = false;
  };

  /// Returns a level moved by whole periods into the range of the chart.
  [[nodiscard]] double wrapped(double level) const {
    const double low = chart_.range[axis_].low;
    const double offset =
        level - low - breptopo::detail::whole_periods(level - low + snap_, period_);
    return offset <= snap_ ? low : low + offset;
  }

  /// Returns the levels to try: the start of the range, the vertices of the winding loops (first
  /// those in line with another), and the middles of the widest gaps.
  [[nodiscard]] std::vector<double> levels() const {
    constexpr std::size_t most = 12;  // of each kind; more would trade time for a better seam
    std::vector<std::pair<double, std::size_t>> corners;
    std::vector<double> taken{chart_.range[axis_].low, chart_.range[axis_].high};
    for (std::size_t loop = 0; loop < paths_.size(); ++loop) {
      for (const Node& node : paths_[loop]) {
        taken.push_back(wrapped(node.uv[axis_]));
        if (node.corner && (winding_.empty() || winds(loop)))
          corners.emplace_back(taken.back(), loop);
      }
    }
    breptopo::detail::sort_unique(corners);
    std::vector<double> found{chart_.range[axis_].low};
    for (std::size_t i = 1; i < corners.size() && found.size() < most; ++i) {
      if (corners[i].second != corners[i - 1].second &&
          corners[i].first - corners[i - 1].first <= snap_) {
        found.push_back(corners[i].first);
      }
    }
    for (std::size_t i = 0; i < corners.size(); i += 1 + corners.size() / most)
      found.push_back(corners[i].first);

    breptopo::detail::sort_ascending(taken);
    std::vector<std::pair<double, double>> gaps;
    for (std::size_t i = 1; i < taken.size(); ++i)
      gaps.emplace_back(taken[i - 1] - taken[i], (taken[i - 1] + taken[i]) / 2);
    breptopo::detail::sort_ascending(gaps);
    for (std::size_t i = 0; i < std::min(most, gaps.size()); ++i) found.push_back(gaps[i].second);
    return found;
  }

  [[nodiscard]] bool winds(std::size_t loop) const {
    return std::ranges::count(winding_, loop) > 0;
  }

  /// Returns the index of the period that holds a height.
  [[nodiscard]] int lap_of(double height) const {
    if (!chart_.closed[along_]) return 0;
    const double period = chart_.period[along_];
    // Periods start at an odd value, so that the start does not fall between two crossings at one
    // point.
    constexpr double odd_share = 1.234567e-4;
    const double start = chart_.range[along_].low - odd_share * period;
    return static_cast<int>(breptopo::detail::period_index(height - start, period));
  }

  /// Returns the point where the true track crosses a line between two samples.
  [[nodiscard]] TrackSample solve(const Segment& segment, const TrackSample& a,
                                  const TrackSample& b, double line) const {
    // The search ends at this share of a period, which is the rounding of a parameter.
    constexpr double root_share = 1e-14;
    return breptopo::detail::bracketed_root(
        a, b,
        [&](double t) {
          return TrackSample{t, layout_.at(segment, t)};
        },
        [&](const TrackSample& sample) { return sample.uv[axis_] - line; },
        [&](double far_miss, double miss) {
          return !(far_miss * miss < 0 && std::abs(miss) > root_share * period_);
        });
  }

  /// Returns the cost of ending a seam at a crossing, which is 0 at an existing vertex.
  [[nodiscard]] int cost_of(const Crossing& crossing) const {
    const Segment& segment = crossing.segment;
    const SplitEdge& split_edge = wireframe_.split_edge(layout_.edge(segment));
    if (split_edge.split_points.empty()) return winds(crossing.loop) ? 0 : split_cost / 2;
    const double room = std::min(crossing.t - segment.span.low, segment.span.high - crossing.t);
    if (room <= split_edge.rounding()) return 0;
    // A piece below this share of its edge is a sliver, which meshes badly.
    constexpr double sliver_share = 1e-2;
    if (room < sliver_share * segment.span.length()) return sliver_cost;
    return split_edge.pole ? 1 : split_cost;
  }

  /// Returns the crossing of a line by the link from one node to the next.
  [[nodiscard]] Crossing cross(std::size_t loop, const Node& from, const Node& to,
                               double line) const {
    const Segment& segment = layout_.loops[loop][from.segment];
    const TrackSample start{from.t, from.uv};
    const TrackSample end{to.corner ? segment.head() : to.t, to.uv};
    const Vec2 step = to.uv - from.uv;
    // The angle is rounded to this many steps per radian, so that tangent links compare as equal.
    constexpr double slope_steps = 1e6;
    double slope = std::round(slope_steps * std::atan(step[along_] / std::abs(step[axis_])));
    TrackSample at = start;
    if (std::abs(to.uv[axis_] - line) <= snap_) {
      at = end;
      slope = -slope;
    } else if (std::abs(from.uv[axis_] - line) > snap_) {
      at = solve(segment, start, {end.t, layout_.at(segment, end.t)}, line);
      slope = 0;
    }
    const int lap = lap_of(at.uv[along_]);
    Crossing crossing{at.uv[along_] - lap * chart_.period[along_],
                      slope,
                      (step[axis_] > 0) == (axis_ == 0),
                      loop,
                      segment,
                      at.t,
                      lap};
    crossing.cost = cost_of(crossing);
    return crossing;
  }

  /// Visits each link that crosses the line, and the copy of the level at which it does. The line
  /// is taken a little to one `side`, so that it misses every node.
  template <class Visit>
  void for_each_crossing(const std::vector<Node>& path, double level, double side,
                         Visit visit) const {
    const auto strip = [&](const Node& node) {
      return breptopo::detail::period_index(node.uv[axis_] - level - side * snap_, period_);
    };
    for (std::size_t i = 1; i < path.size(); ++i) {
      const double from = strip(path[i - 1]);
      const double to = strip(path[i]);
      if (from != to) visit(path[i - 1], path[i], level + period_ * std::max(from, to));
    }
  }

  /// Returns the crossings of all loops with the line, by height.
  [[nodiscard]] std::vector<Crossing> crossings_at(double level, double side) const {
    std::vector<Crossing> all;
    for (std::size_t loop = 0; loop < paths_.size(); ++loop) {
      for_each_crossing(paths_[loop], level, side, [&](const Node& a, const Node& b, double line) {
        all.push_back(cross(loop, a, b, line));
      });
    }
    std::ranges::stable_sort(all, {}, &Crossing::height);
    // Heights that differ by this relative amount are one point, whose crossings the slope orders.
    constexpr double height_rounding = 1e-11;
    for (std::size_t i = 1; i < all.size(); ++i) {
      if (all[i].height - all[i - 1].height <= height_rounding * (1 + std::abs(all[i].height)))
        all[i].height = all[i - 1].height;
    }
    std::ranges::stable_sort(
        all, {}, [](const Crossing& c) { return std::tuple(c.height, c.slope, c.enters); });
    return all;
  }

  /// Returns the nodes on the line and close beside it, by height.
  [[nodiscard]] std::vector<Touch> touches_at(double level) const {
    // A node within this share of a period would leave a thin strip beside the seam.
    constexpr double close_share = 1e-3;
    std::vector<Touch> touches;
    for (const auto* paths : {&paths_, &obstacles_}) {
      for (const std::vector<Node>& path : *paths) {
        for (const Node& node : path) {
          const double gap =
              std::abs(breptopo::detail::shortest_offset(node.uv[axis_] - level, period_));
          if (gap > close_share * period_) continue;
          const double lap = chart_.closed[along_] ? chart_.period[along_] : 0;
          const double height = node.uv[along_] - lap_of(node.uv[along_]) * lap;
          touches.push_back({height, gap <= 2 * snap_ && paths == &paths_});
          if (lap > 0) touches.push_back({height + lap, touches.back().on_line});
        }
      }
    }
    std::ranges::sort(touches, {}, &Touch::height);
    return touches;
  }

  /// Returns the stretches of the line that lie inside the face, and clear of its boundary.
  [[nodiscard]] std::vector<Bridge> bridges_of(const std::vector<Crossing>& crossings,
                                               const std::vector<Touch>& touches,
                                               double level) const {
    // A bridge with a smaller relative span has a length of only rounding.
    constexpr double min_span = 1e-9;
    // A bridge shorter than this many tolerances lies almost wholly within its vertices.
    constexpr double short_factor = 4;
    // A node within this share of a bridge's end is that end, and no obstacle.
    constexpr double end_margin = 1e-5;
    std::vector<Bridge> bridges;
    for (std::size_t i = chart_.closed[along_] ? 0 : 1; i < crossings.size(); ++i) {
      Bridge bridge{crossings[i > 0 ? i - 1 : crossings.size() - 1], crossings[i]};
      if (!bridge.from.enters || bridge.to.enters) continue;
      if (i == 0) {
        if (bridge.from.loop == bridge.to.loop && bridge.from.height == bridge.to.height) continue;
        bridge.to.height += chart_.period[along_];
        --bridge.to.lap;
      }
      const Interval span{bridge.from.height, bridge.to.height};
      const auto point = [&](double share) {
        return chart_.point(trimming::on_axis(axis_, level, span.at(share)));
      };
      const double length = (point(0.5) - point(0)).norm() + (point(1) - point(0.5)).norm();
      if (!(span.length() > min_span * (1 + std::abs(span.low)))) continue;
      bridge.cost = bridge.from.cost + bridge.to.cost +
                    (length < short_factor * chart_.tolerance ? short_bridge_cost : 0);
      const auto first = std::ranges::upper_bound(touches, span.at(end_margin), {}, &Touch::height);
      const auto end = std::ranges::lower_bound(first, touches.end(), span.at(1 - end_margin), {},
                                                &Touch::height);
      if (std::any_of(first, end, [](const Touch& touch) { return touch.on_line; })) continue;
      if (first != end) bridge.cost += split_cost + 1;
      bridges.push_back(bridge);
    }
    return bridges;
  }

  /// Returns the seam at a level with its cost, if one fits there.
  [[nodiscard]] std::optional<Seam> seam_at(double level, double side) const {
    const std::vector<Crossing> crossings = crossings_at(level, side);
    const std::vector<Touch> touches = touches_at(level);
    Seam seam{level};
    if (crossings.empty()) {
      if (!winding_.empty() || std::ranges::any_of(touches, &Touch::on_line)) return std::nullopt;
      seam.cost = touches.empty() ? 0 : split_cost + 1;
    } else {
      seam.bridges = choose_bridges(bridges_of(crossings, touches, level), paths_.size(), winding_);
      if (seam.bridges.empty()) return std::nullopt;
      for (const Bridge& bridge : seam.bridges) seam.cost += 1 + bridge.cost;
      seam.cost += overhang_cost * static_cast<int>(crossings.size() - 2 * seam.bridges.size());
      if (!winding_.empty()) --seam.cost;
    }
    for (const std::vector<Node>& path : obstacles_) {
      for_each_crossing(path, level, side,
                        [&](const Node&, const Node&, double) { seam.cost += sliver_cost; });
    }
    return seam;
  }

  const Layout& layout_;
  Wireframe& wireframe_;
  const Chart& chart_;
  int axis_;
  int along_;
  double period_;
  double snap_ = 0;  ///< a node this close to a level is on it
  std::vector<std::vector<Node>> paths_;
  std::vector<std::vector<Node>> obstacles_;
  std::vector<std::size_t> winding_;
};

}  // namespace breptopo::occt::detail::seams
