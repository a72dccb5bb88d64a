#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/trimming/outline_index.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace breptopo::detail::trimming {

BREPTOPO_INLINE double period_holding(const Chart& chart, int axis, double value, const Vec2& uv) {
  if (chart.closed[axis]) return period_index(value - uv[axis], chart.period[axis]);
  return value >= uv[axis] ? 0 : -1;
}

BREPTOPO_INLINE LinkIndex::LinkIndex(const std::vector<UnrolledLoop>& loops) {
  std::vector<Box> uv_boxes;
  std::vector<Box> space_boxes;
  for (std::size_t loop = 0; loop < loops.size(); ++loop) {
    const std::vector<LoopSample>& samples = loops[loop].samples;
    if (samples.empty()) continue;
    // Longer runs make a smaller tree, but more links to test for each query.
    constexpr std::size_t max_whole_samples = 64;
    constexpr std::size_t links_per_run = 16;
    // A closed path counts for nothing outside its box, but part of one counts all along v.
    const bool whole =
        samples.size() <= max_whole_samples && samples.front().uv == samples.back().uv;
    const std::size_t step = whole ? samples.size() : links_per_run;
    for (std::size_t first = 0; first + 1 < samples.size(); first += step) {
      runs_.push_back({loop, first, std::min(first + step, samples.size() - 1)});
      Box& uv_box = uv_boxes.emplace_back();
      Box& space_box = space_boxes.emplace_back();
      for (std::size_t i = first; i <= runs_.back().last; ++i) {
        uv_box.extend(Vec3(samples[i].uv.x(), samples[i].uv.y(), 0));
        if (i == first || !samples[i - 1].curved) continue;
        const Vec3 middle = (samples[i - 1].point + samples[i].point) / 2;
        const Vec3 radius = Vec3::Constant((samples[i].point - samples[i - 1].point).norm());
        space_box.extend(Box(middle - radius, middle + radius));
      }
      if (!whole) uv_box.max().y() = std::numeric_limits<double>::infinity();
    }
  }
  uv_boxes_ = BoxTree<3>(uv_boxes);
  space_boxes_ = BoxTree<3>(space_boxes);
}

BREPTOPO_INLINE std::vector<LinkRun> LinkIndex::runs_for(const Chart& chart, const Vec2& uv,
                                                         const Vec3& point) const {
  std::vector<std::uint32_t> found;
  const auto add = [&](std::uint32_t index) { found.push_back(index); };
  const auto spans = [&](const Box& box, int axis) {
    return period_holding(chart, axis, box.min()[axis], uv) !=
           period_holding(chart, axis, box.max()[axis], uv);
  };
  uv_boxes_.for_each([&](const Box& box) { return spans(box, 0) && spans(box, 1); }, add);
  space_boxes_.for_each_meeting(Box(point), add);
  sort_unique(found);
  std::vector<LinkRun> runs;
  runs.reserve(found.size());
  for (const std::uint32_t index : found) runs.push_back(runs_[index]);
  return runs;
}

}  // namespace breptopo::detail::trimming
