#pragma once

#include "support/random.hpp"

#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/features/extrusion_solid.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/occt/booleans.hpp>

#include <cstddef>
#include <numbers>
#include <vector>

namespace breptopo::test {

inline Extrusion block(const Vec3& low, const Vec3& high) {
  return {Frame{Vec3(0, 0, low.z())}, rectangle_contour(low.head<2>(), high.head<2>()),
          high.z() - low.z()};
}

inline Extrusion rod(const Vec3& from, const Vec3& to, double radius) {
  return {Frame::about(from, to - from), circle_contour(Vec2::Zero(), radius), (to - from).norm()};
}

inline Body united(const std::vector<Extrusion>& extrusions) {
  std::vector<Body> solids;
  solids.reserve(extrusions.size());
  std::vector<const Body*> operands;
  operands.reserve(extrusions.size());
  for (const Extrusion& extrusion : extrusions)
    operands.push_back(&solids.emplace_back(*make_solid(extrusion)));
  return *occt::Booleans::unite(operands);
}

/// A rectangle, disc, tube, or polygon that may have a rounded side.
inline Contour random_profile(Random& random, bool with_arcs) {
  const double size = random.uniform(4, 12);
  const std::size_t kind = with_arcs ? random.below(5) : 3 * random.below(2);
  if (kind == 0) return rectangle_contour({-size, -2}, {size, random.uniform(1, 8)});
  Contour contour = circle_contour(Vec2::Zero(), size);
  if (kind == 2) contour.holes.push_back(reversed(circle_contour({0.5, 0}, size / 2).outer));
  if (kind < 3) return contour;
  std::vector<Vec2> corners(4 + random.below(4));
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const double angle = 2 * std::numbers::pi * (i + random.uniform(0, 0.4)) / corners.size();
    corners[i] = random.uniform(0.5, 1) * size * detail::planar::unit_at(angle);
  }
  contour = polygon_contour(corners);
  if (kind == 4) {
    const ContourSegment side = contour.outer[0];
    const Vec2 via = side.point(0.5) - 0.12 * detail::planar::left_of(side.end - side.start);
    contour.outer[0] = ContourSegment::through(side.start, via, side.end);
  }
  return contour;
}

/// Each has a direction of its own, and passes through a point within an earlier one.
inline std::vector<Extrusion> random_extrusions(Random& random, std::size_t count,
                                                bool with_arcs = true) {
  std::vector<Extrusion> all;
  while (all.size() < count) {
    Extrusion made{random.frame(), random_profile(random, with_arcs), random.uniform(4, 45)};
    if (!all.empty()) {
      const Extrusion& host = all[random.below(all.size())];
      const Vec3 joint =
          host.point(interior_point(host.contour), random.uniform(0.1, 0.9) * host.length);
      made.frame.origin +=
          joint - made.point(interior_point(made.contour), random.uniform(0.1, 0.9) * made.length);
    }
    all.push_back(std::move(made));
  }
  return all;
}

/// A floor, a wall and a drilled flange, and 7 ribs, gussets and bosses for each bay.
inline std::vector<Extrusion> ribbed_housing(int bays) {
  const double length = 40.0 * bays;
  const auto ring = [&](double outer, double low, double high) {
    Extrusion made = block({-outer, -outer, low}, {length + outer, 120 + outer, high});
    made.contour.holes.push_back(reversed(rectangle_contour({3, 3}, {length - 3, 117}).outer));
    return made;
  };
  std::vector<Extrusion> all{block({-25, -25, -4}, {length + 25, 145, 0}), ring(0, 0, 60),
                             ring(10, 60, 64)};
  for (int i = 0; i < bays; ++i) {
    const double x = 40.0 * i + 20;
    for (const double y : {-5.0, 125.0})
      all[2].contour.holes.push_back(reversed(circle_contour({x, y}, 2).outer));
    if (i > 0) all.push_back(block({x - 21, 3, 0}, {x - 19, 117, 20.0 + i}));
    for (const double y : {25.0, 60.0, 95.0}) {
      all.push_back(rod({x, y, 0}, {x, y, 6 + i + y / 10}, 6));
      all.back().contour.holes.push_back(reversed(circle_contour(Vec2::Zero(), 2.5).outer));
    }
    const Frame across{Vec3(x - 8, 0, 0), Vec3::UnitY(), Vec3::UnitZ(), Vec3::UnitX()};
    all.push_back({across, polygon_contour({{0, 0}, {-20, 0}, {0, 30.0 + i}}), 3});
    all.push_back({across, polygon_contour({{120, 0}, {138, 0}, {120, 28.0 + i}}), 3});
    if (i > 1) all.push_back(rod({x + 6, 0, 45}, {x + 6, -4.0 - i, 45}, 4));
  }
  return all;
}

}  // namespace breptopo::test
