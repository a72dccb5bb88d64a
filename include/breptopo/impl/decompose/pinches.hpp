#pragma once

// Where the loops of a contour touch, its extrusion is no manifold, and kernels fail on it.

#include <breptopo/detail/planar/contour_overlay.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace breptopo::detail::construction {

/// Returns a small disc round each point at which a contour touches itself.
inline std::vector<Contour> pinches_of(const Contour& contour, double tolerance) {
  std::vector<Contour> discs;
  if (contour.holes.empty()) return discs;
  // Loops within this many tolerances touch for a kernel, whose edges each have their own.
  constexpr double slack = 4;
  const Result<planar::Overlay> overlay = planar::overlay({&contour, 1}, {}, slack * tolerance);
  if (!overlay) return discs;
  double smallest = bounding_box(contour).sizes().minCoeff();
  for (const ContourLoop& hole : contour.holes)
    smallest = std::min(smallest, bounding_box(hole).sizes().minCoeff());
  std::vector<int> degrees(overlay->graph().vertices.size());
  // A disc must be small against the smallest loop, so that little area is lost.
  constexpr double size_divisor = 20;
  for (std::size_t h = 0; h < overlay->half_edge_count(); ++h) {
    if (++degrees[overlay->origin(h)] == 3)
      discs.push_back(
          circle_contour(overlay->graph().vertices[overlay->origin(h)], smallest / size_divisor));
  }
  return discs;
}

/// Returns the contour with its pinches cut open, which may split it.
inline std::vector<Contour> unpinched(const Contour& contour, double tolerance) {
  const std::vector<Contour> discs = pinches_of(contour, tolerance);
  if (discs.empty()) return {contour};
  const Result<std::vector<Contour>> opened = contour_difference(contour, discs, {tolerance});
  return opened ? *opened : std::vector<Contour>();
}

}  // namespace breptopo::detail::construction
