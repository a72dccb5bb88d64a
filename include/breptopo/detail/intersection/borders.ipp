#pragma once

#include <breptopo/detail/intersection/borders.hpp>
#include <breptopo/detail/linkage.hpp>

#include <cmath>
#include <optional>
#include <vector>

namespace breptopo::detail::intersection {

inline const HeightField& field_of(const SurfacePair& pair, const Border& border) {
  return border.of_second ? pair.second() : pair.first();
}

/// Returns the parameters on a border that are abreast of a point.
inline Vec2 abreast(const Border& border, const Meeting& at) {
  Vec2 uv = (border.of_second ? at.second : at.first).uv;
  uv[1 - border.along] = border.level;
  return uv;
}

BREPTOPO_INLINE std::optional<Meeting> on_border(const SurfacePair& pair, const Border& border,
                                                 const Meeting& start) {
  const Surface& surface = field_of(pair, border).surface();
  const geo::Ranges ranges = geo::ranges_of(surface);
  geo::Window window{ranges.u.limits(), ranges.v.limits()};
  (border.along == 0 ? window.v : window.u) = {border.level, border.level};
  Meeting hint = start;
  Vec2& uv = (border.of_second ? hint.second : hint.first).uv;
  uv = geo::descend(surface, start.point, window, abreast(border, start)).uv;
  const Meeting at = pair.meeting(point_at(surface, uv), hint);
  // The midway point is half as far from each, so the gap itself may use what a fit leaves over.
  constexpr double max_gap = 1.5;
  if (at.distance() > max_gap * pair.tolerance()) return std::nullopt;
  return pair.meeting((at.first.point + at.second.point) / 2, at);
}

BREPTOPO_INLINE Vec3 border_direction(const SurfacePair& pair, const Border& border,
                                      const Meeting& at) {
  const SurfaceJet jet = jet_at(field_of(pair, border).surface(), abreast(border, at));
  const Vec3& slope = border.along == 0 ? jet.du : jet.dv;
  return slope.norm() > geo::pole_radius ? slope.normalized() : Vec3(0, 0, 0);
}

BREPTOPO_INLINE std::vector<Seed> border_seeds(const SurfacePair& pair, const Meeting& start,
                                               double reach) {
  std::vector<Seed> seeds;
  for (const bool of_second : {false, true}) {
    const HeightField& field = field_of(pair, {of_second});
    const geo::Ranges ranges = geo::ranges_of(field.surface());
    for (const int along : {0, 1}) {
      if (field.is_analytic() || field.has_seam(1 - along)) continue;
      const Interval across = (along == 0 ? ranges.v : ranges.u).limits();
      for (const double level : {across.low, across.high}) {
        const Border border{of_second, along, level};
        if (!std::isfinite(level) ||
            (point_at(field.surface(), abreast(border, start)) - start.point).norm() > reach) {
          continue;
        }
        const std::optional<Meeting> at = on_border(pair, border, start);
        if (at && border_direction(pair, border, *at).squaredNorm() > 0)
          seeds.push_back({*at, pair.touches(*at), border});
      }
    }
  }
  return seeds;
}

}  // namespace breptopo::detail::intersection
