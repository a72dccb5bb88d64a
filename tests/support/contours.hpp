#pragma once

#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour.hpp>

#include <support/random.hpp>

#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::test {

/// A turn, a shift and a scaling, mirrored half of the time.
inline Eigen::Affine2d random_similarity(Random& random, double scale) {
  const Vec2 x = scale * detail::planar::unit_at(random.uniform(0, 7));
  Eigen::Affine2d map = Eigen::Affine2d::Identity();
  map.linear().col(0) = x;
  map.linear().col(1) = (random.chance() ? 1.0 : -1.0) * detail::planar::left_of(x);
  map.translation() = scale * random.point(100).head<2>();
  return map;
}

/// An anticlockwise polygon whose corners are given as x, y and a fillet radius.
inline Contour filleted_polygon(const std::vector<Vec3>& corners) {
  const std::size_t count = corners.size();
  std::vector<ContourSegment> fillets;
  for (std::size_t i = 0; i < count; ++i) {
    const Vec2 p = corners[i].head<2>();
    const Vec2 in = (p - corners[(i + count - 1) % count].head<2>()).normalized();
    const double turn = detail::planar::angle_between(in, corners[(i + 1) % count].head<2>() - p);
    const Vec2 start = p - in * corners[i].z() * std::tan(std::abs(turn) / 2);
    const Vec2 center = start + std::copysign(corners[i].z(), turn) * detail::planar::left_of(in);
    fillets.push_back(ContourSegment::arc(center, start, turn));
  }
  Contour contour;
  for (std::size_t i = 0; i < count; ++i) {
    if (corners[i].z() > 0) contour.outer.push_back(fillets[i]);
    const auto side = ContourSegment::line(fillets[i].end, fillets[(i + 1) % count].start);
    if (side.length() > 1e-9) contour.outer.push_back(side);
  }
  return contour;
}

inline Contour with_hole(Contour contour, const Contour& hole) {
  contour.holes.push_back(reversed(hole.outer));
  return contour;
}

}  // namespace breptopo::test
