#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/vectors.hpp>

#include <cmath>

namespace breptopo::detail::planar {

BREPTOPO_INLINE double distance(const Vec2& a, const Vec2& b) {
  const double x = a.x() - b.x();
  const double y = a.y() - b.y();
  return std::sqrt(x * x + y * y);
}

BREPTOPO_INLINE double angle_between(const Vec2& from, const Vec2& to) {
  return std::atan2(cross(from, to), from.dot(to));
}

BREPTOPO_INLINE Box2 grown(const Box2& box, double margin) {
  return {Vec2(box.min().x() - margin, box.min().y() - margin),
          Vec2(box.max().x() + margin, box.max().y() + margin)};
}

}  // namespace breptopo::detail::planar
