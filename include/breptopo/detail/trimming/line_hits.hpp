#pragma once

#include <breptopo/detail/trimming/outline.hpp>
#include <breptopo/geometry/intersect.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace breptopo::detail::trimming {

/// Returns the window along one axis, widened by about `reach` in space, where the surface has
/// room.
inline Interval widened_window(const Outline& outline, int axis, double reach) {
  const Chart& chart = outline.chart;
  const Interval window{outline.window.min()[axis], outline.window.max()[axis]};
  const Interval range = chart.range[axis];
  const auto jet = chart.jet(outline.window.center());
  const double speed = (axis == 0 ? jet.du : jet.dv).norm();
  // The speed is known at the centre only, so the margin is generous.
  constexpr double spare_share = 0.01;
  constexpr double reach_factor = 2;
  const double margin =
      spare_share * window.length() + (speed > 0 ? reach_factor * reach / speed : 0);
  const Interval wide{window.low - margin, window.high + margin};
  if (!chart.closed[axis]) {
    const double low = std::clamp(wide.low, range.low, range.high);
    return {low, std::clamp(wide.high, low, range.high)};
  }
  // A surface that closes without being periodic cannot be searched across its seam.
  return range.contains(wide.low) && range.contains(wide.high) ? wide : range;
}

/// Returns the crossings of a line with the part of the surface round a face, by rising `t`.
inline std::vector<SurfaceHit> hits_in_window(const Outline& outline, const Line& line,
                                              double tolerance) {
  const double reach = std::max(tolerance, outline.chart.tolerance);
  // `tolerance` is a band along the boundary, and may be far wider than the linear tolerance. The
  // surface does not get it, or a line that passes within that band would count as touching.
  std::vector<SurfaceHit> hits =
      intersect(line, outline.chart.surface, widened_window(outline, 0, reach),
                widened_window(outline, 1, reach));
  std::ranges::sort(hits, {}, &SurfaceHit::t);
  // Hits that cannot be told apart may be one, seen from both sides of a seam, or two.
  for (std::size_t i = 1; i < hits.size(); ++i) {
    if (hits[i].t - hits[i - 1].t <= reach) hits[i].grazing = hits[i - 1].grazing = true;
  }
  return hits;
}

}  // namespace breptopo::detail::trimming
