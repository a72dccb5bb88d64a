#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/contour_chaining.hpp>
#include <breptopo/geometry/contour_validation.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>

namespace breptopo {

BREPTOPO_INLINE Result<void> validate(const Contour& contour, const Tolerances& tolerances) {
  namespace planar = detail::planar;
  const auto overlay = planar::overlay({&contour, 1}, {}, tolerances.linear);
  if (!overlay) return overlay.error();
  for (std::size_t i = 0; i < contour.loop_count(); ++i)
    if ((i == 0 ? 1 : -1) * signed_area(contour.loop(i)) < -tolerances.linear * tolerances.linear)
      return Error{ErrorCode::invalid_topology,
                   i == 0 ? "the outer loop runs clockwise"
                          : "loop " + std::to_string(i) + " is a hole, but runs anticlockwise"};
  for (std::size_t h = 0; h < overlay->half_edge_count(); ++h) {
    const int winding = overlay->left(h)[0];
    if (overlay->graph().edges[h / 2].uses == 1 && (winding == 0 || winding == 1)) continue;
    const Vec2 p = overlay->curve(h).start;
    return Error{ErrorCode::self_intersection, "loops cross, overlap or are wrongly nested near (" +
                                                   std::to_string(p.x()) + ", " +
                                                   std::to_string(p.y()) + ")"};
  }
  for (std::size_t i = 0; i < contour.loop_count(); ++i)
    if (std::abs(signed_area(contour.loop(i))) <= tolerances.linear * tolerances.linear)
      return Error{ErrorCode::invalid_geometry, "loop " + std::to_string(i) + " encloses no area"};
  const auto loops = planar::boundary_loops(*overlay, [](bool inside, bool) { return inside; });
  if (std::ranges::count_if(loops, [](const ContourLoop& l) { return signed_area(l) > 0; }) != 1)
    return Error{ErrorCode::invalid_topology, "the loops do not bound one connected region"};
  return {};
}

}  // namespace breptopo
