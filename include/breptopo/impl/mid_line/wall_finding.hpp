#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/medial/medial_branches.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/segment_intersection.hpp>
#include <breptopo/idealize/wall_graph.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::planar {

/// A medial branch that runs along a wall.
struct WallCore {
  std::size_t branch = 0;
  ContourSegment middle;            ///< the curve as it was found
  std::array<double, 2> thickness;  ///< the thickness at each end of `middle`
  ContourSegment curve;             ///< `middle`, moved in line with its neighbours

  double mean_thickness() const { return (thickness[0] + thickness[1]) / 2; }
};

/// One end of a wall.
struct WallEnd {
  std::size_t wall;
  std::size_t end;  ///< 0 for the start, and 1 for the end

  friend bool operator==(const WallEnd&, const WallEnd&) = default;
};

/// A connected part of the medial axis between walls: a tip, a corner, a step or a junction.
struct WallJoint {
  std::vector<WallEnd> ends;
  Box2 extent;  ///< the box round its discs
};

/// Returns an arc within `allowed` of a branch that has no exact curve, such as that of an
/// eccentric tube, or nothing.
inline std::optional<ContourSegment> fitted_arc(const MedialBranch& branch, double allowed) {
  const std::vector<MedialDisc>& discs = branch.discs;
  // Three discs define the arc, so it takes another to test it.
  constexpr std::size_t min_discs = 4;
  if (discs.size() < min_discs) return {};
  const bool ring = branch.vertices[0] == branch.vertices[1];
  auto arc = ContourSegment::through(discs[0].center, discs[discs.size() / (ring ? 3 : 2)].center,
                                     discs[ring ? 2 * discs.size() / 3 : discs.size() - 1].center);
  if (ring) arc = ContourSegment::arc(arc.center, arc.start, full_turn);
  for (const MedialDisc& disc : discs)
    if (arc.distance(disc.center) > allowed) return {};
  return arc;
}

/// Returns the wall that a branch runs along, or nothing if it is too short or too tapered.
inline std::optional<WallCore> wall_core(const MedialAxis& axis, std::size_t index,
                                         const MidLineOptions& options) {
  const MedialBranch& branch = axis.branches[index];
  if (branch.sides[0].corner || branch.sides[1].corner) return {};
  const double length = branch_length(branch);
  double mean = 0;
  for (std::size_t i = 1; i < branch.discs.size(); ++i) {
    // Along the axis, the radius changes by the sine of half the angle between the faces.
    const MedialDisc& a = branch.discs[i - 1];
    const MedialDisc& b = branch.discs[i];
    const double step = distance(a.center, b.center);
    if (std::abs(a.radius - b.radius) >
        step * std::sin(options.max_taper / 2) + options.tolerances.linear)
      return {};
    mean += (a.radius + b.radius) * step / length;
  }
  if (branch.curve) {
    const WallCore core{index,
                        *branch.curve,
                        {2 * branch.discs.front().radius, 2 * branch.discs.back().radius},
                        *branch.curve};
    if (length > options.min_wall_length * core.mean_thickness()) return core;
    return {};
  }
  // A curved wall is at least this many thicknesses long.
  constexpr double min_length = 2;
  // Its arc keeps within the thickness over this from the branch.
  constexpr double deviation_divisor = 4;
  // Short curved pieces are fillets and blends, which extending the walls replaces.
  const auto arc =
      length > min_length * mean ? fitted_arc(branch, mean / deviation_divisor) : std::nullopt;
  if (!arc) return {};
  return WallCore{index, *arc, {mean, mean}, *arc};
}

/// Returns the joints at which the walls end.
inline std::vector<WallJoint> wall_joints(const MedialAxis& axis,
                                          const std::vector<WallCore>& walls) {
  std::vector<bool> is_wall(axis.branches.size());
  for (const WallCore& wall : walls) is_wall[wall.branch] = true;
  DisjointSets connected(axis.vertices.size());
  for (std::size_t b = 0; b < is_wall.size(); ++b)
    if (!is_wall[b]) connected.join(axis.branches[b].vertices[0], axis.branches[b].vertices[1]);
  const DisjointSets::Numbering sets = std::move(connected).number();

  std::vector<WallJoint> joints(sets.count);
  for (std::size_t v = 0; v < axis.vertices.size(); ++v)
    joints[sets.set_of[v]].extent.extend(
        grown(Box2(axis.vertices[v].center), axis.vertices[v].radius));
  for (std::size_t w = 0; w < walls.size(); ++w)
    for (std::size_t end = 0; end < 2; ++end)
      joints[sets.set_of[axis.branches[walls[w].branch].vertices[end]]].ends.push_back({w, end});
  std::erase_if(joints, [](const WallJoint& joint) { return joint.ends.empty(); });
  return joints;
}

/// Returns the curve of a wall, directed towards one of its ends.
inline ContourSegment towards(const std::vector<WallCore>& walls, WallEnd at) {
  return at.end == 1 ? walls[at.wall].curve : walls[at.wall].curve.reversed();
}

/// Returns the parallel line or concentric arc that lies `shift` to the left.
inline ContourSegment shifted(ContourSegment curve, double shift) {
  const Vec2 start = curve.start + shift * left_of(curve.tangent(0));
  curve.end += shift * left_of(curve.tangent(1));
  curve.start = start;
  return curve;
}

/// Returns whether two walls at a joint are parallel or concentric and run on in one direction. At
/// a junction they must also be near enough to share material.
inline bool continues(const std::vector<WallCore>& walls, const WallJoint& joint, WallEnd first,
                      WallEnd second, double tolerance) {
  const ContourSegment a = towards(walls, first);
  const ContourSegment b = towards(walls, second);
  const double reach =
      (walls[first.wall].thickness[first.end] + walls[second.wall].thickness[second.end]) / 2;
  if (joint.ends.size() > 2 && std::abs(a.offset(b.end)) > reach - tolerance) return false;
  if (a.is_arc() || b.is_arc()) return concentric(a, b, tolerance) && a.sweep * b.sweep < 0;
  return a.tangent(1).dot(b.tangent(1)) < 0 &&
         std::abs(cross(a.tangent(1), b.tangent(1))) * std::min(a.length(), b.length()) <=
             tolerance;
}

/// Moves each chain of walls that continue each other onto one line or circle. Walls that run into
/// a bend keep their place if they can, and then the thinnest, which lies inside the thicker ones.
inline void align_walls(std::vector<WallCore>& walls, const std::vector<WallJoint>& joints,
                        double tolerance) {
  DisjointSets chains(walls.size());
  std::vector<bool> movable(walls.size(), true);
  for (const WallJoint& joint : joints) {
    for (std::size_t i = 0; i < joint.ends.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const WallEnd a = joint.ends[i];
        const WallEnd b = joint.ends[j];
        if (continues(walls, joint, a, b, tolerance))
          chains.join(a.wall, b.wall);
        else if (distance(towards(walls, a).end, towards(walls, b).end) <= tolerance)
          movable[a.wall] = movable[b.wall] = false;
      }
    }
  }
  std::vector<std::vector<std::size_t>> members(walls.size());
  for (std::size_t w = 0; w < walls.size(); ++w) members[chains.find(w)].push_back(w);
  for (const std::vector<std::size_t>& chain : members) {
    if (chain.size() < 2) continue;
    const std::size_t leader = std::ranges::min(chain, {}, [&](std::size_t w) {
      return std::pair<bool, double>(movable[w], walls[w].mean_thickness());
    });
    // Equal candidates share the move, so that the answer does not depend on their order.
    double moment = 0;
    double weight = 0;
    for (const std::size_t w : chain) {
      if (movable[w] != movable[leader] ||
          walls[w].mean_thickness() > walls[leader].mean_thickness() + tolerance)
        continue;
      moment += walls[w].middle.length() * walls[leader].middle.offset(walls[w].middle.point(0.5));
      weight += walls[w].middle.length();
    }
    const ContourSegment target = shifted(walls[leader].middle, moment / weight);
    for (const std::size_t w : chain) {
      ContourSegment& curve = walls[w].curve;
      for (Vec2* p : {&curve.start, &curve.end})
        *p -= target.offset(*p) * offset_gradient(target, *p);
    }
  }
}

}  // namespace breptopo::detail::planar
