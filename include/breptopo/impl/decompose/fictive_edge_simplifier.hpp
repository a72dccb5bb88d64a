#pragma once

// A maximal contour bulges into whatever its extrusion passes through. Its fictive edges, those on
// no face of the solid, are replaced by simpler ones wherever other primitives hold what that cuts
// off.

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_simplify.hpp>
#include <breptopo/geometry/contour_validation.hpp>
#include <breptopo/geometry/segment_intersection.hpp>
#include <breptopo/impl/decompose/budget_tracker.hpp>
#include <breptopo/impl/decompose/candidates.hpp>
#include <breptopo/impl/decompose/pinches.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// Returns the line or circle of a segment, from its end on to a point. It is empty if that lies
/// behind.
inline ContourLoop continued(const ContourSegment& segment, const Vec2& to, double tolerance) {
  if (!segment.is_arc()) {
    if (segment.tangent(1).dot(to - segment.end) < -tolerance) return {};
    return {ContourSegment::line(segment.end, to)};
  }
  double turn = planar::angle_between(segment.end - segment.center, to - segment.center);
  if (turn * segment.sweep < 0) turn += std::copysign(full_turn, segment.sweep);
  return {{segment.end, to, segment.center, turn}};
}

/// Returns the ways from the end of one segment to the start of another, the simplest first.
inline std::vector<ContourLoop> bridges(const ContourSegment& from, const ContourSegment& to,
                                        double tolerance) {
  std::vector<ContourLoop> all;
  if (planar::same_carrier(from, to, 2 * tolerance))
    all.push_back(continued(from, to.start, tolerance));
  for (const Vec2& corner : planar::carrier_crossings(from, to, tolerance)) {
    const ContourLoop out = continued(from, corner, tolerance);
    const ContourLoop back = continued(to.reversed(), corner, tolerance);
    if (!out.empty() && !back.empty()) all.push_back({out.front(), back.front().reversed()});
  }
  all.push_back({ContourSegment::line(from.end, to.start)});
  std::erase_if(all, [](const ContourLoop& bridge) { return bridge.empty(); });
  return all;
}

/// Simplifies the fictive edges of primitives, from the last primitive to the first.
class FictiveEdgeSimplifier {
 public:
  FictiveEdgeSimplifier(const SampledSolid& solid, const Candidates& candidates,
                        std::vector<Extrusion> extrusions)
      : solid_(solid), candidates_(candidates) {
    for (Extrusion& extrusion : extrusions) all_.emplace_back(std::move(extrusion));
  }

  std::vector<Extrusion> run(BudgetTracker& budget) && {
    for (own_ = all_.size(); own_-- > 0 && budget.proceed();) simplify();
    std::vector<Extrusion> extrusions;
    for (Candidate& candidate : all_) extrusions.push_back(std::move(candidate.extrusion));
    return extrusions;
  }

 private:
  /// The segments of a loop from `first` up to `end`.
  using Run = std::pair<std::size_t, std::size_t>;

  /// Simplifies the contour of the current primitive.
  void simplify() {
    Extrusion extrusion = all_[own_].extrusion;
    std::vector<Vec2> probes;
    alone_.clear();
    for (const std::uint32_t index : candidates_.held_by(all_[own_])) {
      const SamplePoint& sample = candidates_.samples[index];
      const Vec2 flat = extrusion.frame.local(sample.point).head<2>();
      if (sample.face) probes.push_back(flat);
      if (!others_hold(sample.point)) alone_.push_back(flat);
    }
    const auto is_seen = [&](const ContourSegment& segment) {
      const Box2 box = planar::grown(segment.box(), 2 * solid_.depth);
      return std::ranges::any_of(probes, [&](const Vec2& probe) {
        return box.contains(probe) && segment.distance(probe) < 2 * solid_.depth;
      });
    };
    // A run that cannot be replaced is tried in halves, if it has this many segments.
    constexpr std::size_t min_split = 6;
    for (std::size_t k = 0; k < extrusion.contour.loop_count(); ++k) {
      ContourLoop& loop = extrusion.contour.loop(k);
      std::rotate(loop.begin(), std::ranges::find_if(loop, is_seen), loop.end());
      std::vector<Run> runs;
      for (std::size_t i = 1; i < loop.size(); ++i) {
        if (is_seen(loop[i])) continue;
        if (runs.empty() || runs.back().second != i) runs.emplace_back(i, i);
        ++runs.back().second;
      }
      // From the back, so that the numbers of the runs still to do stay as they are.
      while (!runs.empty()) {
        const auto [first, end] = runs.back();
        runs.pop_back();
        if (end - first < 2 || bridge(extrusion.contour, k, {first, end}) ||
            end - first < min_split)
          continue;
        runs.insert(runs.end(), {{first, (first + end) / 2}, {(first + end) / 2, end}});
      }
    }
    extrusion.contour = simplified(extrusion.contour, solid_.tolerances);
    all_[own_] = Candidate(std::move(extrusion));
  }

  [[nodiscard]] bool others_hold(const Vec3& point) const {
    for (std::size_t i = 0; i < all_.size(); ++i)
      if (i != own_ && all_[i].holds(point)) return true;
    return false;
  }

  /// Replaces a run of a loop by the simplest way that is valid, and returns whether there was one.
  bool bridge(Contour& contour, std::size_t number, Run run) const {
    const ContourLoop& loop = contour.loop(number);
    const Tolerances& tolerances = solid_.tolerances;
    for (const ContourLoop& way :
         bridges(loop[run.first - 1], loop[run.second % loop.size()], tolerances.linear)) {
      ContourLoop cut = reversed(way);
      cut.insert(cut.begin(), loop.begin() + run.first, loop.begin() + run.second);
      if (!(signed_area(cut) > 0) || !is_spare(cut)) continue;
      Contour changed = contour;
      ContourLoop& edited = changed.loop(number);
      edited.insert(edited.erase(edited.begin() + run.first, edited.begin() + run.second),
                    way.begin(), way.end());
      const Contour joined = simplified(changed, tolerances);
      if (!validate(joined, tolerances) || !pinches_of(joined, tolerances.linear).empty()) continue;
      if (const Result<bool> within = contains(contour, joined, tolerances); !within || !*within)
        continue;
      contour = std::move(changed);
      return true;
    }
    return false;
  }

  /// Returns whether the other primitives hold the prism over a loop, as far as points can tell.
  [[nodiscard]] bool is_spare(const ContourLoop& loop) const {
    const IndexedContour region({loop});
    if (region.holds_any(alone_)) return false;
    const Extrusion& own = all_[own_].extrusion;
    // Gaps are most likely at corners and bases, so the points come close to both.
    constexpr std::array along{0.02, 0.5, 0.98};
    constexpr std::array heights{0.001, 0.13, 0.31, 0.49, 0.67, 0.85, 0.999};
    for (const ContourSegment& segment : loop) {
      for (const double t : along) {
        const Vec2 flat = segment.point(t) + solid_.depth * planar::left_of(segment.tangent(t));
        if (!region.holds(flat)) continue;
        for (const double share : heights)
          if (!others_hold(own.point(flat, share * own.length))) return false;
      }
    }
    return true;
  }

  const SampledSolid& solid_;
  const Candidates& candidates_;
  std::vector<Candidate> all_;
  std::size_t own_ = 0;
  std::vector<Vec2> alone_;  ///< the samples that only the current primitive holds
};

}  // namespace breptopo::detail::construction
