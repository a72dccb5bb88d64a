#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/geometry/contour_simplify.hpp>
#include <breptopo/geometry/contour_validation.hpp>
#include <breptopo/idealize/medial_axis.hpp>
#include <breptopo/idealize/mid_line.hpp>
#include <breptopo/impl/mid_line/wall_joining.hpp>
#include <breptopo/impl/mid_line/wall_merging.hpp>

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Result<MidLine> mid_line(const Contour& contour, const MidLineOptions& options) {
  namespace planar = detail::planar;
  if (!(options.max_taper >= 0 && options.max_taper < detail::half_turn / 2 &&
        options.min_wall_length >= 0 && options.min_slenderness >= 0 &&
        options.max_area_error >= 0))
    return Error{ErrorCode::invalid_argument,
                 "mid-line options cannot be negative, and the taper must be acute"};
  if (const auto valid = validate(contour, options.tolerances); !valid) return valid.error();
  const Contour simple = simplified(contour, options.tolerances);
  const auto axis = medial_axis(simple, options.tolerances);
  if (!axis) return axis.error();

  std::vector<planar::WallCore> cores;
  for (std::size_t branch = 0; branch < axis->branches.size(); ++branch)
    if (const auto core = planar::wall_core(*axis, branch, options)) cores.push_back(*core);
  MidLine line = planar::merged_walls(
      planar::joined_walls(*axis, std::move(cores), all_segments(simple), options),
      options.tolerances.linear);

  double length = 0;
  for (const MidLineWall& wall : line.walls) {
    length += wall.curve.length();
    line.wall_area += wall.curve.length() * wall.thickness;
  }
  line.contour_area = area(simple);
  const auto refusal = [](const std::string& why) {
    return Error{ErrorCode::unsupported, "the contour has no clear walls: " + why};
  };
  if (line.walls.empty()) return refusal("no two sides run along each other");
  if (length * length < options.min_slenderness * line.wall_area)
    return refusal("it is nearly as thick as it is long");
  const double fit = line.wall_area / line.contour_area;
  if (!(std::abs(fit - 1) <= options.max_area_error))
    return refusal("they would account for " + std::to_string(std::lround(100 * fit)) +
                   "% of its area");
  if (line.walls.size() + 1 != line.vertices.size() + simple.holes.size())
    return refusal("a hole lies within a joint, with no walls round it");
  return line;
}

}  // namespace breptopo
