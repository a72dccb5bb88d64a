#pragma once

#include <breptopo/detail/geometry/curve_projection.hpp>
#include <breptopo/detail/geometry/curve_sampling.hpp>
#include <breptopo/detail/intersection/marching.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

namespace breptopo::detail::intersection {

/// One march in one direction.
class Marcher {
 public:
  Marcher(const SurfacePair& pair, const Seed& seed, double sense, const Box& box, double size)
      : pair_(pair),
        box_(box),
        border_(seed.border),
        is_loose_(seed.tangential || seed.border),
        size_(size),
        tolerance_(pair.tolerance()),
        min_step_(std::max(tolerance_ / 4, min_step_noise * geo::noise_near(seed.at.point))) {
    track_.tangential = seed.tangential;
    start_ = last_ = {seed.at, sense * direction_at(seed.at)};
  }

  Result<Track> run(std::span<const Goal> goals) && {
    double length = size_;
    for (std::size_t tries = 0; tries < max_tries; ++tries) {
      if (tries % tries_per_check == 0 && creeps()) return stalled();
      length = next_length(length);
      Step step = try_jump(length);
      if (step.error > 1) step = try_step(length);
      if (step.leaves_at > 0) step = step_to_border(step.leaves_at * length);
      if (step.error > 1) {
        if (length <= min_step_) return stalled();
        length *= std::clamp(safety / std::pow(step.error, 0.25), max_shrink, safety);
        continue;
      }
      if (step.span.length == 0) return std::move(track_);
      if (passes(step, {start_.at.point, closing_distance()}) && !track_.spans.empty() &&
          step.end.tangent.dot(start_.tangent) > 0) {
        const Step closing = judge(start_);
        if (closing.error <= sample_margin || closing.span.length <= tolerance_) {
          step = closing;
          step.is_last = track_.closed = true;
        }
      }
      for (std::size_t i = 0; i < goals.size() && track_.goal < 0; ++i) {
        if (passes(step, goals[i])) track_.goal = static_cast<int>(i);
      }
      track_.spans.push_back(step.span);
      track_.deviation = std::max(track_.deviation, step.deviation);
      if (step.is_last || track_.goal >= 0) return std::move(track_);
      const double sine = step.end.at.crossing().norm();
      const double fall = last_.at.crossing().norm() - sine;
      to_tangency_ = fall > 0 && !flips(step.end) ? sine / fall * step.span.length : geo::infinity;
      last_ = step.end;
      tried_jump_ = false;
      // The error of a loose span is mostly the gap, which a shorter step does not lessen.
      length *=
          step.error > 0 && !is_loose_ ? std::min(2.0, safety / std::pow(step.error, 0.25)) : 2;
    }
    return Error{ErrorCode::limit_exceeded,
                 "a branch of the intersection takes too many steps to fit within the tolerance"};
  }

 private:
  static constexpr std::size_t max_tries = 50'000;     ///< far more than a smooth branch takes
  static constexpr std::size_t tries_per_check = 128;  ///< more than it takes to pass a tangency
  static constexpr double min_step_noise = 100;        ///< a shorter step has no direction
  static constexpr double max_step_share = 0.25;       ///< of the size, so that no fit is by chance
  static constexpr double max_turn = 0.5;              ///< radians per span; it keeps to one branch
  static constexpr double fit_share = 0.25;            ///< of the tolerance; the rest is the margin
  static constexpr double sample_margin = 2;           ///< the samples may miss the largest error
  static constexpr double safety = 0.85;               ///< aims below the limit, to save retries
  static constexpr double max_shrink = 0.2;  ///< a wild error says little about the length
  /// The sine below which a fit is not held any closer to the surfaces, as rounding would stop it.
  static constexpr double min_sine = 1e-3;

  struct Node {
    Meeting at;
    Vec3 tangent;
  };

  struct Step {
    Node end = {};
    geo::CubicSpan span = {};
    double error = geo::infinity;  ///< as a share of what is allowed
    double deviation = 0;
    double leaves_at = 0;  ///< a share of the step that is beyond the box or a border, or 0
    bool is_last = false;
  };

  [[nodiscard]] Vec3 direction_at(const Meeting& at) const {
    if (border_) return border_direction(pair_, *border_, at);
    return track_.tangential ? pair_.gap_shape(at).along : Vec3(at.crossing().normalized());
  }

  /// Returns whether the surfaces change sides on the way to a node, as at a branch point.
  [[nodiscard]] bool flips(const Node& node) const {
    return last_.at.crossing().dot(last_.tangent) * node.at.crossing().dot(node.tangent) < 0;
  }

  /// Returns whether the branches only come close where a span would jump between them. The gap at
  /// the saddle decides, so that the answer is the same from all four sides.
  [[nodiscard]] bool keeps_apart(const geo::CubicSpan& span) const {
    constexpr double max_gap = 0.4;  // in tolerances; a little less than a jump may stray
    const auto saddle = pair_.level_near(pair_.meeting(span.at(0.5), last_.at), span.length, true);
    return saddle && std::abs(saddle->gap()) > max_gap * tolerance_;
  }

  [[nodiscard]] double closing_distance() {
    if (closing_distance_ == 0) closing_distance_ = 2 * pair_.blur(start_.at, size_);
    return closing_distance_;
  }

  [[nodiscard]] bool passes(const Step& step, const Goal& goal) const {
    return (goal.point - last_.at.point).dot(last_.tangent) > 0 &&
           (goal.point - step.end.at.point).dot(step.end.tangent) <= 0 &&
           span_passes(step.span, goal.point, goal.distance);
  }

  /// Returns the length to try. It does not end close to a tangency, where directions are lost.
  [[nodiscard]] double next_length(double wanted) const {
    constexpr double clearance = 0.3;  // as a share of the step
    double length =
        std::min({wanted, max_step_share * size_, pair_.first().wave_length(last_.at.first.uv),
                  pair_.second().wave_length(last_.at.second.uv)});
    if (!is_loose_ && std::abs(length - to_tangency_) < clearance * length)
      length = to_tangency_ / 2;
    return std::max(length, min_step_);
  }

  [[nodiscard]] std::optional<Node> node_after(double length) const {
    const Meeting guess = pair_.meeting(last_.at.point + length * last_.tangent, last_.at);
    // The shortest step may turn a corner, where a spline has a crease.
    constexpr double corner_reach = 8;
    const double reach =
        length <= min_step_ ? corner_reach * length : max_turn * length + tolerance_;
    std::optional<Meeting> at;
    if (border_) {
      at = on_border(pair_, *border_, guess);
    } else {
      at = track_.tangential ? pair_.level_near(guess, reach)
                             : pair_.crossing_near(guess, last_.tangent, reach);
      if (at && at->height() > tolerance_ / 2) at.reset();
    }
    if (!at) return std::nullopt;
    const Vec3 direction = direction_at(*at);
    if (direction.squaredNorm() == 0) return std::nullopt;
    return Node{*at, direction.dot(last_.tangent) < 0 ? -direction : direction};
  }

  /// Returns the span to a node, with its error.
  [[nodiscard]] Step judge(const Node& end) const {
    const Vec3 chord = end.at.point - last_.at.point;
    const double turn =
        geo::angle_between(last_.tangent, chord) + geo::angle_between(chord, end.tangent);
    // With this length the cubic of a circular arc is exact in its middle too.
    const double length = chord.norm() / std::pow(std::cos(turn / 4), 2);
    Step step{end, geo::CubicSpan::hermite(last_.at.point, last_.tangent, end.at.point, end.tangent,
                                           length)};
    const bool is_corner = !is_loose_ && length <= tolerance_ && !pair_.touches(end.at);
    if ((turn > max_turn && !is_corner) ||
        !(chord.dot(last_.tangent) > (is_loose_ ? min_step_ / 2 : 0)))
      return step;
    const bool jumps = !is_loose_ && flips(end);
    if (jumps && !is_corner && keeps_apart(step.span)) return step;
    step.error = 0;
    step.deviation = std::max(last_.at.distance(), end.at.distance());
    Meeting at = last_.at;
    for (const double share : geo::span_test_shares) {
      at = pair_.meeting(step.span.at(share), at);
      step.deviation = std::max(
          {step.deviation, at.distance(), std::min(tolerance_, sample_margin * at.distance())});
      if (is_loose_) {
        step.error = std::max(step.error, at.distance() / (border_share * tolerance_));
        continue;
      }
      // At a slant, a curve that is close to both surfaces may still be far from their crossing.
      const double slant =
          jumps || is_corner ? sample_margin : std::max(at.crossing().norm(), min_sine);
      const double allowed = std::max(fit_share * tolerance_ * slant, geo::noise_near(at.point));
      step.error = std::max(step.error, at.height() / allowed);
      if (step.leaves_at == 0 && at.height() <= allowed && pair_.excess(at, box_) > 0)
        step.leaves_at = share;
    }
    if (step.error > 1) step.leaves_at = 0;
    return step;
  }

  [[nodiscard]] Step try_step(double length) const {
    const std::optional<Node> end = node_after(length);
    if (!end) return {};
    Step step = judge(*end);
    if (step.leaves_at == 0 && pair_.excess(end->at, box_) > 0) step.leaves_at = 1;
    return step;
  }

  /// Returns the step straight across a branch point that is a few steps ahead. Without it, the
  /// march would follow the turn that rounding makes of such a point from some sides, and not from
  /// others.
  [[nodiscard]] Step try_jump(double length) {
    constexpr double max_steps_ahead = 8;
    if (is_loose_ || !(to_tangency_ < max_steps_ahead * length) || std::exchange(tried_jump_, true))
      return {};
    const Step step = try_step(2 * to_tangency_);
    return step.error <= 1 && step.leaves_at == 0 && flips(step.end) ? step : Step();
  }

  /// Returns the step that ends at the box or a border, which is less than `length` ahead.
  [[nodiscard]] Step step_to_border(double length) const {
    std::optional<Node> inside;
    bool is_last = false;
    Interval bracket{0, length};
    while (bracket.length() > min_step_ / 4) {
      const double middle = bracket.at(0.5);
      const std::optional<Node> node = node_after(middle);
      if (node && pair_.excess(node->at, box_) <= 0) {
        inside = node;
        bracket.low = middle;
      } else {
        is_last = node.has_value();
        bracket.high = middle;
      }
    }
    // A node that was not found is no sign of a border, unless the whole step was beyond one.
    is_last = is_last || bracket.high == length;
    if (!inside || bracket.low < min_step_) return {.error = is_last ? 0 : geo::infinity};
    Step step = judge(*inside);
    step.is_last = is_last;
    return step;
  }

  /// Returns whether a crossing is between surfaces that touch, as it was at the last call. It then
  /// follows only their rounding.
  bool creeps() {
    const bool touches = !is_loose_ && pair_.touches(last_.at);
    return std::exchange(touched_, touches) && touches;
  }

  /// Returns the outcome of a march that can take no further step.
  Result<Track> stalled() {
    if (is_loose_ || pair_.touches(last_.at)) {
      // A border that is still well within the tolerance has reached a corner of its surface.
      track_.faded_ends =
          !border_ || last_.at.distance() > border_share * border_share * tolerance_ ? 1 : 0;
      return std::move(track_);
    }
    return Error{ErrorCode::unsupported,
                 "a branch of the intersection cannot be followed past a sharp crease or a "
                 "singular point of a surface"};
  }

  const SurfacePair& pair_;
  const Box& box_;
  std::optional<Border> border_;
  bool is_loose_;  ///< there is no exact crossing to follow, so only distances from the surfaces
                   ///< count
  double size_;
  double tolerance_;
  double min_step_;
  double closing_distance_ = 0;
  double to_tangency_ = geo::infinity;  ///< how far ahead the surfaces seem to become parallel
  bool tried_jump_ = false;             ///< from the last node
  bool touched_ = false;                ///< at the last check
  Node start_;
  Node last_;
  Track track_;
};

BREPTOPO_INLINE Result<Track> march(const SurfacePair& pair, const Seed& seed, double sense,
                                    const Box& box, double size, std::span<const Goal> goals) {
  return Marcher(pair, seed, sense, box, size).run(goals);
}

BREPTOPO_INLINE Result<Track> march_both_ways(const SurfacePair& pair, const Seed& seed,
                                              const Box& box) {
  const double size = box.diagonal().norm();
  Result<Track> ahead = march(pair, seed, 1, box, size);
  if (!ahead || ahead->closed) return ahead;
  Result<Track> whole = march(pair, seed, -1, box, size);
  if (!whole) return whole;
  whole->reverse();
  if (!whole->closed) whole->append(*ahead);
  return whole;
}

}  // namespace breptopo::detail::intersection
