#pragma once

// Where the loops of a contour touch, its extrusion is no manifold, and kernels fail on it.

#include <breptopo/detail/planar/contour_overlay.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace breptopo::detail::construction {

/// A small disc round each point at which a contour touches itself.
inline std::vector<Contour> pinches_of(const Contour& contour, double tolerance) {
  std::vector<Contour> discs;
  if (contour.holes.empty()) return discs;
  const Result<planar::Overlay> overlay = planar::overlay({&contour, 1}, {}, 4 * tolerance);
  if (!overlay) return discs;
  double smallest = bounding_box(contour).sizes().minCoeff();
  for (const ContourLoop& hole : contour.holes)
    smallest = std::min(smallest, bounding_box(hole).sizes().minCoeff());
  std::vector<int> degrees(overlay->graph().vertices.size());
  for (std::size_t h = 0; h < overlay->half_edge_count(); ++h) {
    if (++degrees[overlay->origin(h)] == 3)
      discs.push_back(circle_contour(overlay->graph().vertices[overlay->origin(h)], smallest / 20));
  }
  return discs;
}

/// The contour with its pinches cut open, which may part it.
inline std::vector<Contour> unpinched(const Contour& contour, double tolerance) {
  const std::vector<Contour> discs = pinches_of(contour, tolerance);
  if (discs.empty()) return {contour};
  const Result<std::vector<Contour>> opened = contour_difference(contour, discs, {tolerance});
  return opened ? *opened : std::vector<Contour>();
}

}  // namespace breptopo::detail::construction
