#pragma once

#include <breptopo/features/extrusion_solid.hpp>
#include <breptopo/impl/decompose/booleans.hpp>
#include <breptopo/impl/decompose/candidates.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

struct Primitive {
  Extrusion extrusion;
  Shape shape;
};

/// Whether a face crosses the line through a point of an extrusion, between its bases.
inline bool is_crossed(const Solid& solid, const Extrusion& extrusion, const Vec2& at) {
  const Line line{extrusion.point(at, 0), extrusion.direction()};
  const Interval within{solid.depth, extrusion.length - solid.depth};
  const Box box = Box(extrusion.point(at, within.low)).extend(extrusion.point(at, within.high));
  bool crossed = false;
  solid.locator.for_each_face_near(box, [&](FaceId face) {
    for (const FaceHit& hit : solid.locator.domain(face).intersect(line, solid.depth))
      crossed = crossed || (!hit.doubtful && within.contains(hit.t));
  });
  return crossed;
}

/// Tries lines from base to base, just within the walls and all through the middle.
inline bool lies_in(const Solid& solid, const Candidate& candidate) {
  constexpr std::size_t lines = 24;
  const Extrusion& extrusion = candidate.extrusion;
  double n = 0;
  const std::vector<Vec3> points = candidate.spread(lines, n);
  if (points.empty() || !solid.holds(points.front())) return false;
  std::vector<Vec2> feet;
  feet.reserve(points.size());
  for (const Vec3& point : points) feet.emplace_back(extrusion.frame.local(point).head<2>());
  const std::vector<ContourSegment> walls = all_segments(extrusion.contour);
  for (std::size_t i = 0; i < walls.size(); i += 1 + walls.size() / (2 * lines))
    feet.emplace_back(walls[i].point(0.43) +
                      5 * solid.depth * planar::left_of(walls[i].tangent(0.43)));
  return std::ranges::none_of(feet, [&](const Vec2& foot) {
    return candidate.region.holds(foot) && is_crossed(solid, extrusion, foot);
  });
}

/// Those of the extrusions that bound a solid, and lie in the given one.
inline std::vector<Primitive> primitives_of(const std::vector<Extrusion>& extrusions,
                                            const Solid& solid) {
  std::vector<Primitive> all;
  for (const Extrusion& extrusion : extrusions) {
    Result<Body> body = make_solid(extrusion, solid.tolerances);
    if (!body || !lies_in(solid, Candidate(extrusion))) continue;
    const double skin =
        2 * area(extrusion.contour) + perimeter(extrusion.contour) * extrusion.length;
    all.push_back(
        {extrusion, {std::make_shared<const Body>(*std::move(body)), volume(extrusion), skin}});
  }
  return all;
}

inline std::vector<Shape> shapes_of(std::span<const Primitive> primitives) {
  std::vector<Shape> shapes;
  shapes.reserve(primitives.size());
  for (const Primitive& primitive : primitives) shapes.push_back(primitive.shape);
  return shapes;
}

inline std::vector<Candidate> candidates_of(std::span<const Primitive> primitives) {
  std::vector<Candidate> all;
  all.reserve(primitives.size());
  for (const Primitive& primitive : primitives) all.emplace_back(primitive.extrusion);
  return all;
}

/// The volume that primitives add to others. It is exact for one that overlaps none, and otherwise
/// estimated from points.
inline double added_volume(std::span<const Primitive> added, std::span<const Primitive> others) {
  constexpr std::size_t samples = 2000;
  std::vector<Candidate> earlier = candidates_of(others);
  double sum = 0;
  for (Candidate& own : candidates_of(added)) {
    double n = 0;
    const std::vector<Vec3> points = own.spread(samples, n);
    const auto alone = std::ranges::count_if(points, [&](const Vec3& point) {
      return std::ranges::none_of(earlier,
                                  [&](const Candidate& other) { return other.holds(point); });
    });
    if (alone > 0)
      sum += own.volume * static_cast<double>(alone) / static_cast<double>(points.size());
    earlier.push_back(std::move(own));
  }
  return sum;
}

}  // namespace breptopo::detail::construction
