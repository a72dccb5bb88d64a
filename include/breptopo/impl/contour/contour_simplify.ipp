#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/segment_run.hpp>
#include <breptopo/geometry/contour_simplify.hpp>

namespace breptopo {

BREPTOPO_INLINE Contour simplified(const Contour& contour, const Tolerances& tolerances) {
  Contour result{detail::planar::simplified_loop(contour.outer, tolerances.linear)};
  for (const ContourLoop& hole : contour.holes)
    result.holes.push_back(detail::planar::simplified_loop(hole, tolerances.linear));
  std::erase_if(result.holes, [](const ContourLoop& hole) { return hole.empty(); });
  return result;
}

}  // namespace breptopo
