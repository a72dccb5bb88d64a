#pragma once

#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/features/extrusion_solid.hpp>
#include <breptopo/impl/decompose/candidates.hpp>
#include <breptopo/impl/decompose/checked_booleans.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A chosen extrusion, with its solid.
struct Primitive {
  Extrusion extrusion;
  MeasuredBody shape;
};

/// Returns whether a face crosses the line through a point of an extrusion, between its bases.
inline bool is_crossed(const SampledSolid& solid, const Extrusion& extrusion, const Vec2& at) {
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

/// Returns whether a candidate lies in the solid. It tries lines from base to base, just within the
/// lateral faces and all through the middle.
inline bool lies_in(const SampledSolid& solid, const Candidate& candidate) {
  // More lines would find smaller intrusions, but each is intersected with the solid.
  constexpr std::size_t lines = 24;
  const Extrusion& extrusion = candidate.extrusion;
  double n = 0;
  const std::vector<Vec3> points = candidate.spread(lines, n);
  if (points.empty() || !solid.holds(points.front())) return false;
  std::vector<Vec2> feet;
  feet.reserve(points.size());
  for (const Vec3& point : points) feet.emplace_back(extrusion.frame.local(point).head<2>());
  const std::vector<ContourSegment> laterals = all_segments(extrusion.contour);
  // The middle of a side is avoided, since symmetric parts have edges there.
  constexpr double along = 0.43;
  // The lines lie this many probe depths inside, clear of the faces that they run along.
  constexpr double inset = 5;
  for (std::size_t i = 0; i < laterals.size(); i += 1 + laterals.size() / (2 * lines))
    feet.emplace_back(laterals[i].point(along) +
                      inset * solid.depth * planar::left_of(laterals[i].tangent(along)));
  return std::ranges::none_of(feet, [&](const Vec2& foot) {
    return candidate.region.holds(foot) && is_crossed(solid, extrusion, foot);
  });
}

/// Returns the extrusions that make a valid solid and lie in the given one, each with its solid.
inline std::vector<Primitive> primitives_of(const std::vector<Extrusion>& extrusions,
                                            const SampledSolid& solid) {
  std::vector<Primitive> all;
  for (const Extrusion& extrusion : extrusions) {
    Result<Body> body = make_solid(extrusion, solid.tolerances);
    if (!body || !lies_in(solid, Candidate(extrusion))) continue;
    const double surface =
        2 * area(extrusion.contour) + perimeter(extrusion.contour) * extrusion.length;
    all.push_back(
        {extrusion, {std::make_shared<const Body>(*std::move(body)), volume(extrusion), surface}});
  }
  return all;
}

inline std::vector<MeasuredBody> shapes_of(std::span<const Primitive> primitives) {
  std::vector<MeasuredBody> shapes;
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

/// Returns the volume that primitives add to others. It is exact for one that overlaps none, and
/// otherwise estimated from points.
inline double added_volume(std::span<const Primitive> added, std::span<const Primitive> others) {
  // This many points give a volume to about 1%.
  constexpr std::size_t point_count = 2000;
  std::vector<Candidate> earlier = candidates_of(others);
  double sum = 0;
  for (Candidate& own : candidates_of(added)) {
    double n = 0;
    const std::vector<Vec3> points = own.spread(point_count, n);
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
