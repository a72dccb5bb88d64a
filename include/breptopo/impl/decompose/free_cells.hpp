#pragma once

#include <breptopo/detail/planar/contour_chaining.hpp>
#include <breptopo/detail/planar/contour_overlay.hpp>

#include <vector>

namespace breptopo::detail::construction {

/// Returns the bounded pieces that the sections of lateral faces and the shadows cut the plane
/// into. Each is all solid or all void. A piece with one section on both its sides has leaked
/// through a gap, and is left out.
inline std::vector<Contour> free_cells(const std::vector<ContourSegment>& laterals,
                                       const std::vector<Contour>& shadows, double tolerance) {
  std::vector<Contour> barriers;
  barriers.reserve(laterals.size());
  for (const ContourSegment& lateral : laterals)
    barriers.push_back({{lateral, lateral.reversed()}});
  const Result<planar::Overlay> overlay = planar::overlay(barriers, shadows, tolerance);
  if (!overlay) return {};
  return planar::kept_faces(*overlay, [](bool, bool shaded) { return !shaded; });
}

}  // namespace breptopo::detail::construction
