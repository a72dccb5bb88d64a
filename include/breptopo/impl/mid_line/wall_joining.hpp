#pragma once

#include <breptopo/detail/numeric/least_squares.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/geometry/segment_intersection.hpp>
#include <breptopo/impl/mid_line/wall_finding.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

/// Returns how far `p` lies beyond the end of `curve`, along its line or circle.
inline double beyond_end(const ContourSegment& curve, const Vec2& p) {
  if (!curve.is_arc()) return curve.tangent(1).dot(p - curve.end);
  return angle_between(curve.end - curve.center, p - curve.center) / curve.curvature();
}

/// Returns the point of a curve's line or circle that lies `length` beyond its end.
inline Vec2 point_beyond(const ContourSegment& curve, double length) {
  return curve.point(1 + length / curve.length());
}

/// Returns `curve` with new ends. It keeps its line or circle if they lie on it.
inline ContourSegment stretched(const ContourSegment& curve, const Vec2& from, const Vec2& to,
                                double tolerance) {
  if (!curve.is_arc()) return ContourSegment::line(from, to);
  if (from == to)
    return ContourSegment::arc(curve.center, from, std::copysign(full_turn, curve.sweep));
  if (std::max(std::abs(curve.offset(from)), std::abs(curve.offset(to))) > tolerance)
    return ContourSegment::through(from, curve.point(0.5), to);
  const double gain = beyond_end(curve, to) + beyond_end(curve.reversed(), from);
  return {from, to, curve.center, curve.sweep + gain * curve.curvature()};
}

/// Extends aligned walls through their joints, and numbers the vertices. Wall i of the result is
/// core i; any further ones link the branches of a joint.
class WallJoiner {
 public:
  WallJoiner(const std::vector<WallCore>& cores, const std::vector<ContourSegment>& boundary,
             const MidLineOptions& options)
      : cores_(cores),
        boundary_(boundary),
        tree_(segment_tree(boundary)),
        options_(options),
        tolerance_(options.tolerances.linear) {
    result_.walls.resize(cores.size());
  }

  MidLine join(const std::vector<WallJoint>& joints) && {
    for (const WallJoint& joint : joints) {
      if (joint.ends.size() == 1) {
        attach(joint.ends, tip(joint));
      } else if (!branch_off_spine(joint)) {
        attach(joint.ends, meeting_point(joint));
      }
    }
    for (std::size_t w = 0; w < cores_.size(); ++w) finish(cores_[w], result_.walls[w]);
    return std::move(result_);
  }

 private:
  /// Adds a vertex, and makes the walls end at it.
  void attach(const std::vector<WallEnd>& ends, const Vec2& point) {
    for (const WallEnd& at : ends)
      result_.walls[at.wall].vertices[at.end] = result_.vertices.size();
    result_.vertices.push_back(point);
  }

  double thickness(WallEnd at) const { return cores_[at.wall].thickness[at.end]; }

  /// Returns the free end of a wall, where its true middle leaves the material.
  Vec2 tip(const WallJoint& joint) const {
    const WallEnd at = joint.ends[0];
    const ContourSegment curve = towards(cores_, at);
    if (thickness(at) <= tolerance_) return curve.end;
    const ContourSegment middle =
        at.end == 1 ? cores_[at.wall].middle : cores_[at.wall].middle.reversed();
    double reach = joint.extent.diagonal().norm();
    // An arc is extended by less than half a turn, in radians.
    constexpr double max_turn = 3;
    if (middle.is_arc()) reach = std::min(reach, max_turn * middle.radius());
    const ContourSegment probe = middle.part(1, 1 + reach / middle.length());
    double nearest = 1;
    for (const std::size_t s : tree_.meeting(probe.box(), tolerance_))
      for (const Vec2& hit : crossings(probe, boundary_[s], tolerance_))
        nearest = std::min(nearest, probe.parameter(hit));
    return curve.point(1 + nearest * reach / middle.length());
  }

  /// Returns the end of the thinnest wall, which reaches right up to a step in thickness.
  Vec2 anchor(const WallJoint& joint) const {
    double thinnest = std::numeric_limits<double>::max();
    for (const WallEnd& at : joint.ends) thinnest = std::min(thinnest, thickness(at));
    Vec2 sum = Vec2::Zero();
    int count = 0;
    for (const WallEnd& at : joint.ends) {
      if (thickness(at) > thinnest + tolerance_) continue;
      sum += towards(cores_, at).end;
      ++count;
    }
    return sum / count;
  }

  /// Returns whether `p` is near enough to stand for the joint. Nearly parallel walls meet far
  /// away.
  bool belongs(const WallJoint& joint, const Vec2& p) const {
    const double margin =
        thickness(std::ranges::max(joint.ends, {}, [&](WallEnd at) { return thickness(at); }));
    return joint.extent.exteriorDistance(p) <= margin / 2;
  }

  /// Returns the point nearest to the lines and circles of all the walls.
  Vec2 meeting_point(const WallJoint& joint) const {
    Vec2 p = anchor(joint);
    // Walls that have no common point never converge.
    constexpr int max_iterations = 20;
    // A point that has to move is solved to this share of the tolerance.
    constexpr double converged = 1e-3;
    for (int iteration = 0; iteration < max_iterations; ++iteration) {
      DampedLeastSquares conditions(medial_damping);
      double worst = 0;
      for (const WallEnd& at : joint.ends) {
        const ContourSegment& curve = cores_[at.wall].curve;
        const Vec2 across = offset_gradient(curve, p);
        conditions.require({across.x(), across.y(), 0}, -curve.offset(p));
        worst = std::max(worst, std::abs(curve.offset(p)));
      }
      if (worst <= tolerance_ * (iteration == 0 ? 1 : converged)) break;
      p += conditions.step().head<2>();
    }
    return belongs(joint, p) ? p : anchor(joint);
  }

  /// Returns the point at which the wall at `at` reaches the line or circle of `spine`, if that is
  /// within the joint.
  std::optional<Vec2> landing(const WallJoint& joint, const ContourSegment& spine,
                              WallEnd at) const {
    const ContourSegment curve = towards(cores_, at);
    const std::vector<Vec2> hits = carrier_crossings(spine, curve, tolerance_);
    if (hits.empty()) return {};
    const Vec2 hit =
        std::ranges::min(hits, {}, [&](const Vec2& p) { return distance(p, curve.end); });
    return belongs(joint, hit) ? std::optional(hit) : std::nullopt;
  }

  /// Returns the spine of a joint: the wall, or the pair that passes straight through, on which all
  /// others can end. A pair is preferred, then thickness, then length. A single wall is given
  /// twice.
  std::optional<std::pair<WallEnd, WallEnd>> spine_of(const WallJoint& joint) const {
    std::optional<std::pair<WallEnd, WallEnd>> best;
    std::tuple<bool, double, double> best_rank;
    for (std::size_t i = 0; i < joint.ends.size(); ++i) {
      for (std::size_t j = 0; j <= i; ++j) {
        const WallEnd a = joint.ends[i];
        const WallEnd b = joint.ends[j];
        if (i != j && !continues(cores_, joint, a, b, tolerance_)) continue;
        const std::tuple rank(i != j, std::round((thickness(a) + thickness(b)) / tolerance_),
                              cores_[a.wall].curve.length() + cores_[b.wall].curve.length());
        const auto lands = [&](WallEnd at) {
          return at == a || at == b || landing(joint, towards(cores_, a), at);
        };
        if ((best && rank <= best_rank) || !std::ranges::all_of(joint.ends, lands)) continue;
        best = {a, b};
        best_rank = rank;
      }
    }
    return best;
  }

  /// Ends the walls of a junction on its spine, at one vertex or at several. Returns false if it
  /// has no spine.
  bool branch_off_spine(const WallJoint& joint) {
    const auto ends = joint.ends.size() > 2 ? spine_of(joint) : std::nullopt;
    if (!ends) return false;
    const ContourSegment spine = towards(cores_, ends->first);
    std::vector<std::pair<double, WallEnd>> landings;
    for (const WallEnd& at : joint.ends)
      if (at != ends->first && at != ends->second)
        landings.emplace_back(beyond_end(spine, *landing(joint, spine, at)), at);
    std::ranges::stable_sort(landings, {}, &std::pair<double, WallEnd>::first);

    const double spine_thickness = (thickness(ends->first) + thickness(ends->second)) / 2;
    double previous = 0;
    for (std::size_t first = 0, last = 0; first < landings.size(); first = ++last) {
      std::vector<WallEnd> group = {landings[first].second};
      while (last + 1 < landings.size() && landings[last + 1].first - landings[last].first <=
                                               options_.min_wall_length * spine_thickness)
        group.push_back(landings[++last].second);
      if (first == 0) group.push_back(ends->first);
      if (last + 1 == landings.size() && ends->second != ends->first) group.push_back(ends->second);
      const double place = (landings[first].first + landings[last].first) / 2;
      attach(group, point_beyond(spine, place));
      const std::size_t vertex = result_.vertices.size() - 1;
      if (first > 0) {
        const auto link = spine.part(1 + previous / spine.length(), 1 + place / spine.length());
        result_.walls.push_back({link, {vertex - 1, vertex}, spine_thickness});
      }
      previous = place;
    }
    return true;
  }

  /// Gives a wall its curve, thickness and offset, once its vertices are known.
  void finish(const WallCore& core, MidLineWall& wall) const {
    wall.curve = stretched(core.curve, result_.vertices[wall.vertices[0]],
                           result_.vertices[wall.vertices[1]], tolerance_);
    const double along = core.middle.is_arc() ? 0.5 : core.middle.parameter(wall.curve.point(0.5));
    wall.thickness =
        core.thickness[0] + std::clamp(along, 0.0, 1.0) * (core.thickness[1] - core.thickness[0]);
    wall.offset = wall.curve.offset(core.middle.point(along));
    if (std::abs(wall.offset) <= tolerance_) wall.offset = 0;
  }

  const std::vector<WallCore>& cores_;
  const std::vector<ContourSegment>& boundary_;
  BoxTree<2> tree_;
  MidLineOptions options_;
  double tolerance_;
  MidLine result_;
};

/// Joins the walls of a contour. A wall that its joints shrink to a sliver, or turn round, becomes
/// part of them. Each pass removes all such walls, and the number of passes is bounded.
inline MidLine joined_walls(const MedialAxis& axis, std::vector<WallCore> cores,
                            const std::vector<ContourSegment>& boundary,
                            const MidLineOptions& options) {
  // A contour that still loses walls after this many passes has no clear ones.
  constexpr int max_passes = 8;
  for (int pass = 0;; ++pass) {
    const std::vector<WallJoint> joints = wall_joints(axis, cores);
    std::vector<WallCore> aligned = cores;
    align_walls(aligned, joints, options.tolerances.linear);
    MidLine line = WallJoiner(aligned, boundary, options).join(joints);
    std::vector<WallCore> kept;
    for (std::size_t w = 0; w < cores.size(); ++w) {
      const ContourSegment& before = aligned[w].curve;
      const ContourSegment& after = line.walls[w].curve;
      const double length = before.length() + beyond_end(before, after.end) +
                            beyond_end(before.reversed(), after.start);
      if (std::min(length, after.length()) > options.min_wall_length * line.walls[w].thickness)
        kept.push_back(cores[w]);
    }
    if (kept.size() == cores.size()) return line;
    if (pass == max_passes) return {};
    cores = std::move(kept);
  }
}

}  // namespace breptopo::detail::planar
