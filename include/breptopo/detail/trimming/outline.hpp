#pragma once

#include <breptopo/detail/trimming/outline_index.hpp>

#include <array>
#include <cstddef>
#include <limits>
#include <memory>
#include <vector>

namespace breptopo::detail::trimming {

using Window = Eigen::AlignedBox2d;

/// A curve in space that has the face on one side only.
struct RimCurve {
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
  std::vector<RimCurve> rim = {};
  std::shared_ptr<const OutlineIndex> index = {};  ///< only if the rim is long

  /// 1 if the face is on the left of its paths in the parameter plane, -1 if on the right.
  [[nodiscard]] int sense() const { return face.reversed ? -1 : 1; }
};

/// The signed area between a link and the line v = `base`.
inline double area_under(const Vec2& from, const Vec2& to, double base) {
  return (from.x() - to.x()) * ((from.y() - base) + (to.y() - base)) / 2;
}

/// The signed area of a loop in the parameter plane, down to v = `base`: that of its samples, or if
/// `exact`, near enough to that of its curves to tell the inside of a sliver from its outside.
double loop_area(const Outline& outline, std::size_t loop, double base, bool exact);

/// Whether a loop bounds anything more than a point.
bool leaves_its_start(const Outline& outline, std::size_t loop);

/// Whether a loop of the given area only runs along its curves and back.
bool is_slit(const Outline& outline, std::size_t loop, double area);

/// Whether the face holds the point at `parameters`. A curved link counts as its chord once the
/// point is clear of both, and is halved until then.
bool covers(const Outline& outline, const Vec2& parameters);

/// Whether a point is within `tolerance` of the rim, or within the rim's own tolerance.
bool is_near_rim(const Outline& outline, const Vec3& point, double tolerance);

/// The closest point found so far, at infinity until there is one.
struct Closest {
  Vec3 target;
  Vec3 point = Vec3::Constant(std::numeric_limits<double>::infinity());
  double distance = std::numeric_limits<double>::infinity();

  void offer(const Vec3& candidate);
};

Closest closest_on_rim(const Outline& outline, const Vec3& target);

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/outline.ipp>
#endif
