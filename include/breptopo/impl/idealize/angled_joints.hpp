#pragma once

// T and L joints. Stretches of each rim move to the mid-surface of the wall that they abut.

#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/impl/idealize/rims.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// Returns the nearest crossing of two whole lines or circles within `reach` of a point, if there
/// is one.
inline std::optional<Vec2> crossing_near(const ContourSegment& a, const ContourSegment& b,
                                         const Vec2& point, double reach, double tolerance) {
  std::optional<Vec2> best;
  for (const Vec2& crossing : planar::carrier_crossings(a, b, tolerance)) {
    if (planar::distance(crossing, point) > reach) continue;
    reach = planar::distance(crossing, point);
    best = crossing;
  }
  return best;
}

/// Returns the piece of its target that takes the place of a stretch.
inline ContourSegment moved_curve(const RimStretch& stretch, const Vec2& from, const Vec2& to) {
  const ContourSegment& carrier = stretch.target->own;
  if (!carrier.is_arc()) return ContourSegment::line(from, to);
  // The sweep is summed over this many steps, so that each is well below half a turn.
  constexpr int steps = 4;
  double sweep = 0;
  Vec2 last = from;
  for (int i = 0; i <= steps + 1; ++i) {
    const Vec2 next = i <= steps ? stretch.curve.point(1.0 * i / steps) : to;
    sweep += planar::angle_between(last - carrier.center, next - carrier.center);
    last = next;
  }
  return {from, to, carrier.center, std::clamp(sweep, -full_turn, full_turn)};
}

/// Redraws one loop with its stretches on their targets. The result may overlap itself.
class LoopMover {
 public:
  LoopMover(const Rim& rim, std::vector<RimStretch> stretches, double tolerance)
      : rim_(rim), all_(std::move(stretches)), tolerance_(tolerance) {}

  ContourLoop run() && {
    std::rotate(all_.begin(),
                std::ranges::find_if(all_, [](const RimStretch& s) { return s.target != nullptr; }),
                all_.end());
    for (const RimStretch& s : all_) {
      ends_.push_back(s.target ? std::pair(foot_on(s.target->own, s.curve.start),
                                           foot_on(s.target->own, s.curve.end))
                               : std::pair(s.curve.start, s.curve.end));
    }
    dropped_.resize(all_.size());
    for (std::size_t i = 0; i < all_.size();) {
      std::size_t next = i + 1;
      while (next < all_.size() && !all_[next].target) ++next;
      if (!join(i, next) && next > i + 1) {
        prolong(all_[i], all_[i + 1], ends_[i].second, ends_[i + 1].first);
        const std::size_t after = next % all_.size();
        prolong(all_[after], all_[next - 1], ends_[after].first, ends_[next - 1].second);
      }
      i = next;
    }
    ContourLoop loop;
    const auto reach = [&](const Vec2& point) {
      if (!loop.empty() && planar::distance(loop.back().end, point) > tolerance_)
        loop.push_back(ContourSegment::line(loop.back().end, point));
    };
    for (std::size_t i = 0; i < all_.size(); ++i) {
      if (dropped_[i]) continue;
      const ContourSegment curve = redrawn(all_[i], ends_[i].first, ends_[i].second);
      reach(curve.start);
      if (curve.length() > tolerance_) loop.push_back(curve);
    }
    reach(ends_.front().first);
    return planar::welded(std::move(loop));
  }

 private:
  static ContourSegment redrawn(const RimStretch& stretch, const Vec2& from, const Vec2& to) {
    if (stretch.target) return moved_curve(stretch, from, to);
    const ContourSegment& own = stretch.curve;
    if (!own.is_arc()) return ContourSegment::line(from, to);
    return {from, to, own.center,
            own.sweep + planar::angle_between(from - own.center, own.start - own.center) +
                planar::angle_between(own.end - own.center, to - own.center)};
  }

  /// Lets two targets meet in a corner if only a fillet or the corner of a wall lies between.
  /// Returns whether they meet.
  bool join(std::size_t i, std::size_t next) {
    const std::size_t j = next % all_.size();
    const PatchIntersection& first = *all_[i].target;
    const PatchIntersection& second = *all_[j].target;
    const double depth = first.host->depth() + second.host->depth();
    double between = 0;
    // A fillet or a corner is no longer than this many depths of the two walls.
    constexpr double max_between = 6;
    for (std::size_t k = i + 1; k < next; ++k) {
      between += all_[k].curve.length();
      if (between > max_between * depth || !rim_.abuts(all_[k].curve)) return false;
    }
    // Walls that meet at a sharp angle have their corner up to this many depths further on.
    constexpr double corner_reach = 3;
    if (planar::distance(ends_[i].second, ends_[j].first) > tolerance_) {
      const std::optional<Vec2> corner = crossing_near(first.own, second.own, ends_[i].second,
                                                       between + corner_reach * depth, tolerance_);
      if (!corner) return false;
      ends_[i].second = ends_[j].first = *corner;
    }
    for (std::size_t k = i + 1; k < next; ++k) dropped_[k] = true;
    return true;
  }

  /// Runs the next side on to the target, which spares a short edge.
  void prolong(const RimStretch& moved, const RimStretch& beside, Vec2& end,
               Vec2& other_end) const {
    if (moved.side == beside.side || moved.gap == 0) return;
    // A side that needs more than this many gaps to arrive meets the target too flatly.
    constexpr double max_extension = 2.5;
    const std::optional<Vec2> corner = crossing_near(
        moved.target->own, beside.curve, end, max_extension * std::abs(moved.gap), tolerance_);
    if (corner && (moved.gap > 0 ? rim_.lies_on(*moved.target->host, *corner)
                                 : beside.curve.distance(*corner) <= tolerance_))
      end = other_end = *corner;
  }

  const Rim& rim_;
  std::vector<RimStretch> all_;
  double tolerance_;
  std::vector<std::pair<Vec2, Vec2>> ends_;
  std::vector<bool> dropped_;
};

/// Returns the rim of a patch, with its intersections with the patches of other parts.
inline Rim rim_of(std::span<const Patch> patches, std::size_t own, const PatchIndex& index,
                  RimMove reach, const ModelParts& parts) {
  std::vector<PatchIntersection> intersections;
  for (const std::size_t other : index.nearby(own)) {
    if (patches[own].link || patches[other].link || patches[other].part == patches[own].part)
      continue;
    for (PatchIntersection& intersection :
         intersections_of(patches[own], patches[other], parts.tolerance))
      intersections.push_back(std::move(intersection));
  }
  return {patches[own], std::move(intersections), reach, parts};
}

/// Moves all rims at once. Returns whether any moved.
inline bool move_rims(std::vector<Patch>& patches, RimMove reach, const ModelParts& parts) {
  const std::vector<Patch> before = patches;
  const PatchIndex index(before);
  bool any = false;
  // Ends within this many tolerances are one, since each comes from two surfaces.
  constexpr double weld_distance = 4;
  for (std::size_t i = 0; i < before.size(); ++i) {
    const Rim rim = rim_of(before, i, index, reach, parts);
    std::vector<Contour> region = before[i].region;
    bool moved = false;
    for (Contour& contour : region) {
      for (std::size_t k = 0; k < contour.loop_count(); ++k) {
        std::vector<RimStretch> stretches = rim.stretches(contour.loop(k));
        if (std::ranges::all_of(stretches, [](const RimStretch& s) { return s.gap == 0; }))
          continue;
        contour.loop(k) =
            LoopMover(rim, std::move(stretches), weld_distance * parts.tolerance).run();
        moved = true;
      }
    }
    if (!moved) continue;
    // A rim that cannot be redrawn stays, and its joint is then found to be open.
    Result<std::vector<Contour>> clean = contour_union(region, {}, {parts.tolerance});
    if (!clean) continue;
    patches[i].region = *std::move(clean);
    any = true;
  }
  return any;
}

/// Returns the heights by which walls must move to stand on a border itself. A wall that is flush
/// with only part of a border would otherwise leave a sliver or a notch there.
inline std::vector<double> border_moves(const std::vector<Patch>& patches,
                                        const ModelParts& parts) {
  const PatchIndex index(patches);
  std::vector<double> heights(patches.size());
  for (std::size_t i = 0; i < patches.size(); ++i) {
    const Rim rim = rim_of(patches, i, index, RimMove::trim, parts);
    const std::vector<RimStretch> all = rim.stretches(patches[i].boundary());
    for (std::size_t k = 1; k < all.size(); ++k) {
      if (all[k - 1].side != all[k].side || (all[k - 1].target && all[k].target)) continue;
      const RimStretch& stretch = all[k].target ? all[k] : all[k - 1];
      const Patch& host = *stretch.target->host;
      const auto height_at = [&](double t) {
        return host.local(patches[i].point(stretch.curve.point(t))).z();
      };
      if (host.movable && stretch.gap != 0 &&
          std::abs(height_at(0) - height_at(0.5)) <= joint_slack * parts.tolerance)
        heights[&host - patches.data()] = height_at(0.5);
    }
  }
  return heights;
}

/// Makes the T and L joints: extends the rims to the walls that they abut, and trims overhangs.
inline void join_angled(std::vector<Patch>& patches, const ModelParts& parts) {
  // A second pass reaches the walls that the first has only just brought near.
  const auto extended = [&](std::vector<Patch> all) {
    if (move_rims(all, RimMove::extend, parts)) move_rims(all, RimMove::extend, parts);
    return all;
  };
  std::vector<Patch> grown = extended(patches);
  const std::vector<double> heights = border_moves(grown, parts);
  if (std::ranges::any_of(heights, [](double height) { return height != 0; })) {
    for (std::size_t i = 0; i < patches.size(); ++i)
      if (heights[i] != 0) patches[i].move(heights[i]);
    grown = extended(patches);
  }
  move_rims(grown, RimMove::trim, parts);
  patches = std::move(grown);
}

}  // namespace breptopo::detail::idealizing
