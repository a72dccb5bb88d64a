#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/trimming/chart.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>

namespace breptopo::detail::trimming {

BREPTOPO_INLINE Vec2 Chart::wrapped(Vec2 uv) const {
  for (const int axis : {0, 1}) {
    if (!closed[axis] || range[axis].contains(uv[axis])) continue;
    uv[axis] = wrap_from(uv[axis], range[axis].low, period[axis]);
  }
  return uv;
}

BREPTOPO_INLINE Vec2 Chart::shift(const Vec2& uv, const Vec2& target) const {
  Vec2 result = Vec2::Zero();
  for (const int axis : {0, 1}) {
    if (period[axis] == 0) continue;
    result[axis] = shift_towards(uv[axis], target[axis], period[axis]);
  }
  return result;
}

BREPTOPO_INLINE Vec2 Chart::shift_onto_sheet(const Vec2& uv) const {
  if (closed[1] || period.y() == 0) return Vec2::Zero();
  return shift(uv, {uv.x(), range[1].at(0.5)});
}

BREPTOPO_INLINE Vec2 Chart::project(const Vec3& target) const {
  Vec2 uv = parameters_of(surface, target);
  uv += shift_onto_sheet(uv);
  if (range[1].contains(uv.y()) || !surface.get_if<SpunSurface>()) return uv;
  // A profile that is symmetric about the axis passes every point twice, half a turn apart.
  const double v = std::isfinite(range[1].length())
                       ? range[1].at(0.5)
                       : 2 * std::clamp(uv.y(), range[1].low, range[1].high) - uv.y();
  const Vec2 twin = parameters_of(surface, target, wrapped({uv.x() + half_turn, v}));
  if ((point(twin) - target).norm() > (point(uv) - target).norm() + tolerance) return uv;
  return twin + shift_onto_sheet(twin);
}

BREPTOPO_INLINE Vec2 Chart::follow(const Vec3& target, const Vec2& hint) const {
  Vec2 uv = parameters_of(surface, target, wrapped(hint));
  if (is_freeform()) {
    // A local search stops at a seam.
    if (const double gap = (point(uv) - target).norm(); gap > tolerance) {
      const Vec2 global = project(target);
      // The global result may be on another layer, so it must be clearly nearer.
      constexpr double clear_gain = 0.9;
      if ((point(global) - target).norm() < clear_gain * gap) uv = global;
    }
  }
  return uv + shift(uv, hint);
}

BREPTOPO_INLINE const Pole* Chart::pole_at(const Vec3& place, const Vec2& hint) const {
  const auto gap = [&](const Pole& pole) { return std::abs(pole.value - hint[pole.axis]); };
  const Pole* found = nullptr;
  for (const Pole& pole : poles) {
    if ((pole.point - place).norm() > tolerance) continue;
    if (!found || gap(pole) < gap(*found)) found = &pole;
  }
  return found;
}

}  // namespace breptopo::detail::trimming
