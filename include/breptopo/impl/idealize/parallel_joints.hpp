#pragma once

// Butt and lap joints. Parallel patches that touch are moved onto one surface, and those that
// cannot move are joined by strips.

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/planar/seen_from.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/geometry/segment_intersection.hpp>
#include <breptopo/impl/idealize/model_parts.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

using PartPairs = std::set<std::pair<std::size_t, std::size_t>>;

/// Returns the height of `b` over `a`, if they are parallel planes or coaxial cylinders.
inline std::optional<double> height_over(const Patch& a, const Patch& b, double tolerance) {
  if (a.is_flat() != b.is_flat() || !are_parallel(a.frame.z, b.frame.z)) return std::nullopt;
  if (a.is_flat()) return a.local(b.point(b.region.front().outer.front().start)).z();
  if (a.frame.local(b.frame.origin).head<2>().norm() > joint_slack * tolerance) return std::nullopt;
  return b.radius - a.radius;
}

/// Returns the region of a parallel patch, as drawn on `a`. On a cylinder it is a rectangle,
/// repeated a turn before and after.
inline std::vector<Contour> image_on(const Patch& a, const Patch& b) {
  if (a.is_flat()) return {seen_from(a.frame, b.frame, b.region.front())};
  const Box2 box = bounding_box(b.region.front());
  const Vec2 middle = a.place(b.point(box.center()));
  const Vec2 half(box.sizes().x() * a.unrolled / b.unrolled / 2, box.sizes().y() / 2);
  std::vector<Contour> laps;
  for (const double lap : {-1.0, 0.0, 1.0}) {
    const Vec2 centre = middle + Vec2(lap * full_turn * a.unrolled, 0);
    laps.push_back(rectangle_contour(centre - half, centre + half));
  }
  return laps;
}

/// Returns the rim of the region that two parallel patches both cover or, if there is none, the
/// curves along which they meet rim to rim.
inline std::vector<ContourSegment> seam_of(const Patch& a, const Patch& b, bool rims_touch,
                                           double tolerance) {
  Patch common = a;
  const std::vector<Contour> image = image_on(a, b);
  // A wall that turns further is a whole tube, whose seam is no rim.
  constexpr double closed_turn = 6.28;
  if (auto both = contour_intersection(a.region, image, {tolerance}); both && !both->empty()) {
    common.region = *std::move(both);
    std::vector<ContourSegment> rim = common.boundary();
    if (!a.is_flat() && a.girth > closed_turn * a.unrolled)
      std::erase_if(rim, [&](const ContourSegment& s) { return a.is_joined(s, tolerance); });
    return rim;
  }
  std::vector<ContourSegment> shared;
  if (!rims_touch) return shared;
  common.region = image;
  const std::vector<ContourSegment> others = common.boundary();
  const BoxTree<2> tree = planar::segment_tree(others);
  for (const ContourSegment& own : a.boundary())
    for (const std::size_t other : tree.meeting(own.box(), tolerance))
      for (const ContourSegment& piece : intersect(own, others[other], {tolerance}).overlaps)
        shared.push_back(piece);
  return shared;
}

/// Returns the patch that stands on a segment of `a` and reaches a height.
inline Patch strip_on(const Patch& a, const ContourSegment& foot, double height) {
  const Interval heights{std::min(0.0, height), std::max(0.0, height)};
  if (a.is_flat()) return wall_patch(a.frame, {foot}, heights);
  const Box2 box = foot.box();
  const Vec2 radial = planar::unit_at(box.min().x() / a.unrolled);
  const Vec2 inner = (a.radius + heights.low) * radial;
  const Vec2 outer = (a.radius + heights.high) * radial;
  if (box.sizes().x() < box.sizes().y())
    return wall_patch(a.frame, {ContourSegment::line(inner, outer)},
                      {box.min().y(), box.max().y()});
  const double turn = box.sizes().x() / a.unrolled;
  Patch ring{a.frame, {circle_contour(Vec2::Zero(), outer.norm())}};
  ring.frame.origin += box.min().y() * a.frame.z;
  // A whole turn must make a ring in spite of rounding.
  constexpr double rounding = 1e-6;
  if (turn > full_turn - rounding) {
    ring.region[0].holes = {reversed(circle_contour(Vec2::Zero(), inner.norm()).outer)};
    return ring;
  }
  const ContourSegment rim = ContourSegment::arc(Vec2::Zero(), outer, turn);
  const ContourSegment bore = ContourSegment::arc(Vec2::Zero(), inner, turn).reversed();
  ring.region[0].outer = {rim, ContourSegment::line(rim.end, bore.start), bore,
                          ContourSegment::line(inner, outer)};
  return ring;
}

/// Returns whether two ribs nearly continue each other through a wall, and would leave a sliver in
/// it.
inline bool are_staggered(const Patch& a, const Patch& b, const ModelParts& parts) {
  if (!a.is_flat()) return false;
  // The wall between them is at most this many times as thick as both together.
  constexpr double max_distance = 2;
  const auto faces = [&](const Patch& from, const Patch& to) {
    return std::ranges::any_of(from.boundary(), [&](const ContourSegment& segment) {
      const Vec3 start = from.point(segment.point(0.5));
      const Vec3 end = to.point(to.nearest(to.place(start)));
      return (end - start).norm() <= max_distance * (a.thickness + b.thickness) &&
             parts.hold((start + end) / 2);
    });
  };
  return faces(a, b) || faces(b, a);
}

/// Two parallel patches that are to be joined.
struct ParallelJoint {
  std::size_t first = 0;
  std::size_t second = 0;
  /// The seam, drawn on the first; empty for staggered ribs.
  std::vector<ContourSegment> seam;
};

/// Returns the pairs of parallel patches whose materials touch.
inline std::vector<ParallelJoint> parallel_joints(const std::vector<Patch>& patches,
                                                  const ModelParts& parts) {
  const double tolerance = parts.tolerance;
  const PatchIndex index(patches);
  std::vector<ParallelJoint> joints;
  for (std::size_t i = 0; i < patches.size(); ++i) {
    for (const std::size_t j : index.nearby(i)) {
      const Patch& a = patches[i];
      const Patch& b = patches[j];
      const std::optional<double> height =
          a.part < b.part ? height_over(a, b, tolerance) : std::nullopt;
      if (!height) continue;
      const double sense = a.is_flat() ? a.frame.z.dot(b.frame.z) : 1;
      const double gap =
          std::abs(*height + sense * b.offset - a.offset) - (a.thickness + b.thickness) / 2;
      if (gap > 2 * tolerance) continue;
      const bool side_by_side = gap < -2 * tolerance;
      std::vector<ContourSegment> seam = seam_of(a, b, side_by_side, tolerance);
      if (!seam.empty() || (side_by_side && are_staggered(a, b, parts)))
        joints.push_back({i, j, std::move(seam)});
    }
  }
  return joints;
}

/// Makes the butt and lap joints: moves patches and appends strips. Returns the parts that strips
/// join.
inline PartPairs join_parallel(std::vector<Patch>& patches, const ModelParts& parts) {
  const double tolerance = parts.tolerance;
  const std::vector<ParallelJoint> joints = parallel_joints(patches, parts);
  DisjointSets sets(patches.size());
  for (const ParallelJoint& joint : joints) sets.join(joint.first, joint.second);
  // Each set goes to its largest fixed patch, or else to its largest; the first wins a near tie.
  std::vector<std::size_t> leader(patches.size());
  // Areas within this share are equal, so that rounding does not pick the patch.
  constexpr double rounding = 1e-6;
  for (std::size_t i = 0; i < patches.size(); ++i) {
    std::size_t& best = leader[sets.find(i)];
    const bool larger = patches[i].area() > patches[best].area() * (1 + rounding);
    if (sets.find(i) == i ||
        (patches[i].movable == patches[best].movable ? larger : patches[best].movable))
      best = i;
  }
  for (const ParallelJoint& joint : joints) {
    for (const std::size_t i : {joint.first, joint.second}) {
      const std::optional<double> height =
          height_over(patches[i], patches[leader[sets.find(i)]], tolerance);
      if (patches[i].movable && height && std::abs(*height) > tolerance) patches[i].move(*height);
    }
  }
  PartPairs linked;
  for (const ParallelJoint& joint : joints) {
    patches[joint.first].movable = patches[joint.second].movable = false;
    const Patch a = patches[joint.first];
    const double height = height_over(a, patches[joint.second], tolerance).value_or(0);
    if (std::abs(height) <= joint_slack * tolerance) continue;
    for (const ContourSegment& foot : joint.seam) {
      Patch strip = strip_on(a, foot, height);
      strip.thickness = std::min(a.thickness, patches[joint.second].thickness);
      strip.part = a.part;
      strip.link = true;
      linked.emplace(a.part, patches[joint.second].part);
      patches.push_back(std::move(strip));
    }
  }
  return linked;
}

}  // namespace breptopo::detail::idealizing
