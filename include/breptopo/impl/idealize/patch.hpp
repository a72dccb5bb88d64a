#pragma once

#include <breptopo/core/interval.hpp>
#include <breptopo/detail/extrusions/forms.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace breptopo::detail::idealizing {

/// The distance, in tolerances, within which two mid-surfaces or axes meet. Each is derived from
/// several faces, whose errors add up.
inline constexpr double joint_slack = 10;

/// A piece of mid-surface, flat or cylindrical, with the material round it. Its region is drawn on
/// the unrolled surface, and heights run along the normal, which on a cylinder points outward.
struct Patch {
  Frame frame;
  std::vector<Contour> region = {};
  double thickness = 0;
  double offset = 0;     ///< the height of the material's middle
  std::size_t part = 0;  ///< the index of the part that it comes from
  double radius = 0;     ///< a cylinder's radius, or 0 for a plane
  double unrolled = 0;   ///< the radius at which a cylinder was unrolled; it stays when that moves
  /// The length of a profile's wall, which at first runs from x = 0 to here.
  double girth = 0;
  std::array<bool, 2> joined = {};  ///< whether the profile goes on beyond those two sides
  bool movable = false;             ///< whether it may leave the middle of its material
  bool moved = false;               ///< whether it has left it
  bool link = false;                ///< whether it only joins others, and stands for no material

  [[nodiscard]] bool is_flat() const { return radius == 0; }
  /// Returns how far the material reaches from the surface.
  [[nodiscard]] double depth() const { return thickness / 2 + std::abs(offset); }

  [[nodiscard]] Vec3 normal(const Vec2& at) const {
    if (is_flat()) return frame.z;
    return frame.direction(std::cos(at.x() / unrolled), std::sin(at.x() / unrolled));
  }
  [[nodiscard]] Vec3 point(const Vec2& at, double height = 0) const {
    if (is_flat()) return frame.point(at.x(), at.y(), height);
    return frame.point(0, 0, at.y()) + (radius + height) * normal(at);
  }
  /// Returns the place of a point on the unrolled surface as x and y, and its height as z.
  [[nodiscard]] Vec3 local(const Vec3& position) const {
    Vec3 own = frame.local(position);
    if (is_flat()) return own;
    const double turn = std::atan2(own.y(), own.x()) - girth / unrolled / 2;
    return {girth / 2 + unrolled * shortest_offset(turn, full_turn), own.z(),
            std::hypot(own.x(), own.y()) - radius};
  }
  [[nodiscard]] Vec2 place(const Vec3& position) const { return local(position).head<2>(); }
  [[nodiscard]] Vec3 normal_near(const Vec3& position) const { return normal(place(position)); }

  [[nodiscard]] bool covers(const Vec2& at, double tolerance) const {
    return std::ranges::any_of(region, [&](const Contour& contour) {
      return classify(contour, at, {tolerance}) != PointLocation::outside;
    });
  }
  /// Returns the nearest place in the region.
  [[nodiscard]] Vec2 nearest(const Vec2& at) const {
    if (covers(at, 0)) return at;
    Vec2 best = at;
    double least = std::numeric_limits<double>::infinity();
    for (const ContourSegment& segment : boundary()) {
      if (segment.distance(at) >= least) continue;
      least = segment.distance(at);
      best = segment.point(std::clamp(segment.parameter(at), 0.0, 1.0));
    }
    return best;
  }
  /// Returns the rough distance from a point to the material.
  [[nodiscard]] double distance(const Vec3& position) const {
    const Vec3 own = local(position);
    return (nearest(own.head<2>()) - own.head<2>()).norm() +
           std::max(0.0, std::abs(own.z() - offset) - thickness / 2);
  }

  [[nodiscard]] std::vector<ContourSegment> boundary() const {
    std::vector<ContourSegment> all;
    for (const Contour& contour : region)
      for (const ContourSegment& segment : all_segments(contour)) all.push_back(segment);
    return all;
  }
  /// Returns whether a segment lies on a side where the profile goes on.
  [[nodiscard]] bool is_joined(const ContourSegment& segment, double tolerance) const {
    // Each of the two ends may be off by two tolerances.
    constexpr double slack = 4;
    const auto lies_at = [&](double x) {
      return std::abs(segment.start.x() - x) + std::abs(segment.end.x() - x) <= slack * tolerance;
    };
    return (joined[0] && lies_at(0)) || (joined[1] && lies_at(girth));
  }
  [[nodiscard]] double area() const {
    double sum = 0;
    for (const Contour& contour : region) sum += breptopo::area(contour);
    return is_flat() ? sum : sum * radius / unrolled;
  }
  /// Returns a box that holds the surface, with a margin.
  [[nodiscard]] Box box(double margin) const {
    Box2 flat;
    for (const Contour& contour : region) flat.extend(bounding_box(contour));
    Box all;
    if (flat.isEmpty()) return all;
    // A cylinder bulges between this many steps by less than its radius over the divisor.
    constexpr int arc_steps = 16;
    constexpr double bulge_divisor = 40;
    const int steps = is_flat() ? 1 : arc_steps;
    for (int i = 0; i <= steps; ++i)
      for (const double y : {flat.min().y(), flat.max().y()})
        all.extend(point({flat.min().x() + flat.sizes().x() * i / steps, y}));
    const Vec3 padding = Vec3::Constant(margin + radius / bulge_divisor);
    return {Vec3(all.min() - padding), Vec3(all.max() + padding)};
  }

  /// Raises the surface, and leaves the material where it is.
  void move(double height) {
    if (is_flat()) {
      frame.origin += height * frame.z;
    } else {
      radius += height;
    }
    offset -= height;
    moved = true;
  }
};

/// Returns the patch that a wall in the plane of `frame` sweeps between two heights.
inline Patch wall_patch(const Frame& frame, const MidLineWall& wall, Interval heights) {
  const ContourSegment curve = wall.curve.sweep < 0 ? wall.curve.reversed() : wall.curve;
  const Vec2 origin = curve.is_arc() ? curve.center : curve.start;
  const Vec2 way = curve.is_arc() ? Vec2((curve.start - origin).normalized()) : curve.tangent(0);
  const Vec3 x = frame.direction(way.x(), way.y());
  Patch patch{{frame.point(origin.x(), origin.y()), x, frame.z, x.cross(frame.z)},
              {rectangle_contour({0, heights.low}, {curve.length(), heights.high})},
              wall.thickness,
              wall.curve.sweep < 0 ? wall.offset : -wall.offset};
  patch.girth = curve.length();
  if (curve.is_arc()) {
    patch.frame = {patch.frame.origin, x, frame.z.cross(x), frame.z};
    patch.radius = patch.unrolled = curve.radius();
  }
  return patch;
}

/// Returns the mid-surface of a plate, or one for each wall of a profile.
inline std::vector<Patch> patches_of(const SheetForm& form) {
  const Extrusion& shape = form.shape;
  if (!form.walls) {
    Patch plate{shape.frame, {shape.contour}, shape.length};
    plate.frame.origin += shape.length / 2 * shape.frame.z;
    plate.movable = true;
    return {plate};
  }
  std::vector<int> degree(form.walls->vertices.size());
  for (const MidLineWall& wall : form.walls->walls)
    for (const std::size_t vertex : wall.vertices) ++degree[vertex];
  std::vector<Patch> patches;
  for (const MidLineWall& wall : form.walls->walls) {
    Patch& patch = patches.emplace_back(wall_patch(shape.frame, wall, {0, shape.length}));
    const std::size_t first = wall.curve.sweep < 0 ? 1 : 0;
    patch.joined = {degree[wall.vertices[first]] > 1, degree[wall.vertices[1 - first]] > 1};
    patch.movable = form.walls->walls.size() == 1 && (patch.is_flat() || patch.joined[0]);
  }
  return patches;
}

}  // namespace breptopo::detail::idealizing
