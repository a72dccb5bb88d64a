#pragma once

#include <breptopo/detail/trimming/outline_index.hpp>

#include <array>
#include <cstddef>
#include <limits>
#include <memory>
#include <vector>

namespace breptopo::detail::trimming {

/// A rectangle in the parameter plane.
using Window = Eigen::AlignedBox2d;

/// A curve in space that has the face on one side only.
struct BoundaryCurve {
  Curve curve;
  Interval interval;
  double tolerance = 0;
  Box box;
};

/// A face as closed paths in the parameter plane. Summed over all its periodic copies, the paths go
/// once round a point of the face, and no times round any other. That one form serves every surface
/// and every style of boundary.
struct Outline {
  TrimmedSurface face;
  Chart chart;
  std::vector<UnrolledLoop> loops = {};
  /// Straight links that close the winding loops, and supply the sides of the chart that no loop
  /// does. They run in the same sense as the loops.
  std::vector<std::array<Vec2, 2>> closing = {};
  Window extent = {};  ///< of the samples and the links
  Window window = {};  ///< holds a copy of every point of the face; at most one period wide
  std::vector<BoundaryCurve> boundary = {};
  std::shared_ptr<const OutlineIndex> index = {};  ///< only if the boundary is long

  /// 1 if the face is on the left of its paths in the parameter plane, -1 if on the right.
  [[nodiscard]] int sense() const { return face.reversed ? -1 : 1; }
};

/// Returns the signed area between a link and the line v = `base`.
inline double area_under(const Vec2& from, const Vec2& to, double base) {
  return (from.x() - to.x()) * ((from.y() - base) + (to.y() - base)) / 2;
}

/// Returns the signed area of a loop in the parameter plane, down to v = `base`: that of its
/// samples, or if `exact`, near enough to that of its curves to tell the inside of a sliver from
/// its outside.
double loop_area(const Outline& outline, std::size_t loop, double base, bool exact);

/// Returns whether a loop bounds anything more than a point.
bool leaves_its_start(const Outline& outline, std::size_t loop);

/// Returns whether a loop of the given area only runs along its curves and back.
bool is_slit(const Outline& outline, std::size_t loop, double area);

/// Returns whether the face holds the point at `parameters`. A curved link counts as its chord once
/// the point is clear of both, and is halved until then.
bool covers(const Outline& outline, const Vec2& parameters);

/// Returns whether a point is within `tolerance` of the boundary, or within the boundary's own
/// tolerance.
bool is_near_boundary(const Outline& outline, const Vec3& point, double tolerance);

/// The closest point found so far, at infinity until there is one.
struct ClosestPoint {
  Vec3 target;
  Vec3 point = Vec3::Constant(std::numeric_limits<double>::infinity());
  double distance = std::numeric_limits<double>::infinity();

  /// Keeps a candidate if it is closer than the point so far.
  void offer(const Vec3& candidate);
};

/// Returns the point of the boundary that is nearest to `target`.
ClosestPoint closest_on_boundary(const Outline& outline, const Vec3& target);

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/outline.ipp>
#endif
