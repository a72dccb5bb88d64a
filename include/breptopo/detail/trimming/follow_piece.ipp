#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/trimming/follow_piece.hpp>
#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::trimming {

BREPTOPO_INLINE Vec2 follow(const Chart& chart, const BoundaryPiece& piece, double share,
                            const Vec2& hint) {
  if (!uses_trace(chart, piece)) return chart.follow(curve_at(piece, share), hint);
  const Vec2 uv = trace_at(piece, share);
  return uv + chart.shift(uv, hint);
}

BREPTOPO_INLINE LoopSample halve(const Chart& chart, const BoundaryPiece& piece,
                                 const LoopSample& from, const LoopSample& to) {
  const double share = (from.share + to.share) / 2;
  const Vec2 uv = follow(chart, piece, share, (from.uv + to.uv) / 2);
  return {uv, chart.point(uv), share, from.piece, true};
}

inline double distance_to_chord(const Vec3& point, const Vec3& from, const Vec3& to) {
  const Vec3 chord = to - from;
  const double squared = chord.squaredNorm();
  const double share = squared > 0 ? std::clamp((point - from).dot(chord) / squared, 0.0, 1.0) : 0;
  return (point - from - share * chord).norm();
}

/// Returns whether a link is long enough to be mistaken for one that goes the other way round.
inline bool is_long(const Chart& chart, const Vec2& from, const Vec2& to) {
  // A seventh of a period is safely below the half at which the two ways look alike.
  constexpr double links_per_period = 7;
  return (chart.period.array() > 0 &&
          (to - from).array().abs() > chart.period.array() / links_per_period)
      .any();
}

/// Returns whether a stretch strays from its chord, in space or in the parameters.
inline bool is_bent(const Chart& chart, const LoopSample& from, const LoopSample& middle,
                    const LoopSample& to) {
  const double length = (middle.point - from.point).norm() + (to.point - middle.point).norm();
  // A corner stays bent at any size, so halving stops at this share of the piece.
  constexpr double min_share = 1e-4;
  if (length <= chart.tolerance || std::abs(to.share - from.share) < min_share) return false;
  // Within these shares of its length, a link stays in the ball that `covers` tests.
  constexpr double max_sag = 0.12;
  constexpr double max_parameter_sag = 0.2;
  return distance_to_chord(middle.point, from.point, to.point) > max_sag * length ||
         (chart.point((from.uv + to.uv) / 2) - middle.point).norm() > max_parameter_sag * length;
}

/// Returns the shares strictly between `from` and `to` at which sampling must stop, and then `to`,
/// stacked with the first on top.
inline std::vector<double> first_stops(const Curve& curve, Interval interval, double from,
                                       double to) {
  std::vector<double> stops;
  if (!curve.get_if<Line>() && interval.length() > 0) {
    // The first stops can be coarse, in radians, because bent links are halved later.
    constexpr double max_turn = 0.7;
    // A stop within this share of an end would only repeat that end.
    constexpr double end_margin = 1e-6;
    for (const double t : sample_parameters(curve, interval, max_turn)) {
      const double share = (t - interval.low) / interval.length();
      if (std::abs(share - (from + to) / 2) < std::abs(to - from) / 2 - end_margin) {
        stops.push_back(share);
      }
    }
    if (stops.empty()) stops.push_back((from + to) / 2);
  }
  stops.push_back(to);
  std::ranges::sort(stops, [&](double a, double b) { return from < to ? a > b : a < b; });
  return stops;
}

BREPTOPO_INLINE void follow_piece(const Chart& chart, const BoundaryPiece& piece, double from,
                                  double to, const Vec2* start, std::vector<LoopSample>& run) {
  const bool traced = uses_trace(chart, piece);
  const Curve& path = traced ? piece.trace.uv : piece.curve;
  const bool straight = path.get_if<Line>() && (traced || chart.surface.get_if<Plane>());
  const auto sample = [&](double share, const Vec2* hint) {
    Vec2 uv;
    if (traced) {
      uv = trace_at(piece, share);
    } else {
      const Vec3 point = curve_at(piece, share);
      uv = hint ? chart.follow(point, *hint) : chart.project(point);
    }
    return LoopSample{uv, chart.point(uv), share, 0, !straight};
  };

  run.push_back(sample(from, start));
  if (straight && chart.period.isZero(0)) return run.push_back(sample(to, nullptr));

  std::vector<double> stops =
      first_stops(path, traced ? piece.trace.interval : piece.interval, from, to);
  // A curve that is not on the surface might otherwise be halved without end. A straight trace may
  // coil many times, but no more often than its edge turns.
  std::size_t halvings = 0;
  // These budgets are empirical: generous for a sound curve, and quickly spent on a broken one.
  constexpr std::size_t base_halvings = 256;
  constexpr std::size_t halvings_per_stop = 32;
  std::size_t allowed = base_halvings + halvings_per_stop * stops.size();
  constexpr std::size_t halvings_per_edge_sample = 4;
  bool may_ask_edge = traced && piece.curve;
  const std::size_t first = run.size() - 1;
  while (!stops.empty()) {
    const LoopSample last = run.back();
    const LoopSample middle = sample((last.share + stops.back()) / 2, &last.uv);
    const LoopSample next = sample(stops.back(), &middle.uv);
    const bool coarse = is_long(chart, last.uv, middle.uv) || is_long(chart, middle.uv, next.uv) ||
                        (!straight && is_bent(chart, last, middle, next));
    if (halvings == allowed && std::exchange(may_ask_edge, false))
      allowed += halvings_per_edge_sample * sample_parameters(piece.curve, piece.interval).size();
    // A link that is still coarse at this share of the piece is a jump.
    constexpr double min_share = 1e-12;
    if (coarse && halvings < allowed && std::abs(next.share - last.share) > min_share) {
      ++halvings;
      stops.push_back(middle.share);
    } else {
      run.insert(run.end(), {middle, next});
      stops.pop_back();
    }
  }
  // What could not be followed here cannot be between the samples either.
  for (std::size_t i = first; halvings == allowed && i < run.size(); ++i) run[i].curved = false;
  run.back().curved = false;
}

BREPTOPO_INLINE std::vector<double> cut_at_poles(const Chart& chart, const BoundaryPiece& piece) {
  std::vector<double> cuts{0, 1};
  for (const Pole& pole : chart.poles) {
    const auto is_there = [&](double share) {
      return (curve_at(piece, share) - pole.point).norm() <= chart.tolerance;
    };
    if (std::ranges::any_of(cuts, is_there)) continue;
    const double t = parameter_of(piece.curve, pole.point, piece.interval);
    const double share = (t - piece.interval.low) / piece.interval.length();
    if (is_there(share)) cuts.push_back(share);
  }
  sort_ascending(cuts);
  if (piece.orientation == Orientation::reversed) std::ranges::reverse(cuts);
  return cuts;
}

BREPTOPO_INLINE void follow_between_poles(const Chart& chart, const BoundaryPiece& piece,
                                          double from, double to, const Vec2* start,
                                          std::vector<LoopSample>& run) {
  const auto step_off = [&](double end, double other) {
    const Vec3 point = curve_at(piece, end);
    const Pole* pole = chart.pole_at(point);
    if (!pole) return end;
    const double reach = (curve_at(piece, (end + other) / 2) - point).norm();
    const double miss = (pole->point - point).norm();
    // The step, as a share, must be long against the distance by which the curve misses the pole,
    // or the miss would decide the direction. It is capped to keep the straight link short.
    constexpr double min_step = 1e-4;
    constexpr double small_miss = 0.01;
    constexpr double miss_factor = 10;
    constexpr double max_step = 0.1;
    return std::lerp(
        end, other, min_step + (miss < small_miss * reach ? miss_factor * miss / reach : max_step));
  };
  const auto on_pole = [&](double share, Vec2 uv) {
    const Pole& pole = *chart.pole_at(curve_at(piece, share), uv);
    uv[pole.axis] = pole.value;
    return LoopSample{uv, pole.point, share};
  };
  const double first = step_off(from, to);
  const double last = step_off(to, from);
  follow_piece(chart, piece, first, last, first == from ? start : nullptr, run);
  if (first != from) run.insert(run.begin(), on_pole(from, run.front().uv));
  if (last != to) run.push_back(on_pole(to, run.back().uv));
}

}  // namespace breptopo::detail::trimming
