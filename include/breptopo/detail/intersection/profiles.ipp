#pragma once

#include <breptopo/detail/intersection/profiles.hpp>
#include <breptopo/detail/linkage.hpp>

#include <cmath>

namespace breptopo::detail::intersection {

BREPTOPO_INLINE void add_hits(ProfileHits& found, const Profile& a, const Profile& b,
                              double tolerance, double angle) {
  if (a.radius > b.radius) return add_hits(found, b, a, tolerance, angle);
  const Vec2 offset = b.point - a.point;
  const auto add_pair = [&](const Vec2& middle, const Vec2& along, double half_chord) {
    for (const double side : {-1.0, 1.0})
      found.hits.push_back({middle + side * half_chord * along});
  };
  if (b.radius == 0) {
    const double sine = cross(a.direction, b.direction);
    if (std::abs(sine) > angle) {
      found.hits.push_back({a.point + cross(offset, b.direction) / sine * a.direction});
    } else if (std::abs(cross(a.direction, offset)) <= tolerance) {
      found.coincident = true;
    }
    return;
  }
  if (a.radius == 0) {
    const Vec2 foot = a.point + offset.dot(a.direction) * a.direction;
    const double distance = std::abs(cross(a.direction, offset));
    const double depth = b.radius - distance;
    if (std::abs(depth) <= tolerance) {
      found.hits.push_back({foot + depth / 2 * (foot - b.point).normalized(), true});
    } else if (depth > 0) {
      add_pair(foot, a.direction, std::sqrt(depth * (b.radius + distance)));
    }
    return;
  }
  const double distance = offset.norm();
  const double outer_depth = a.radius + b.radius - distance;
  const double inner_depth = distance - (b.radius - a.radius);
  const Vec2 towards = offset.normalized();
  if (distance + b.radius - a.radius <= tolerance) {
    found.coincident = true;
  } else if (std::abs(outer_depth) <= tolerance) {
    found.hits.push_back({a.point + (a.radius - outer_depth / 2) * towards, true});
  } else if (std::abs(inner_depth) <= tolerance) {
    found.hits.push_back({a.point - (a.radius - inner_depth / 2) * towards, true});
  } else if (outer_depth > 0 && inner_depth > 0) {
    const double along = (distance + (a.radius - b.radius) * (a.radius + b.radius) / distance) / 2;
    add_pair(a.point + along * towards, {-towards.y(), towards.x()},
             std::sqrt((a.radius - along) * (a.radius + along)));
  }
}

}  // namespace breptopo::detail::intersection
