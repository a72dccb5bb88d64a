#pragma once

#include <breptopo/detail/planar/contour_overlay.hpp>
#include <breptopo/geometry/contour_simplify.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

/// Whether a point belongs to a result, given whether it lies in each operand.
using Membership = bool (*)(bool in_a, bool in_b);

inline bool keeps_left(const Overlay& overlay, std::size_t h, Membership keep) {
  return keep(overlay.left(h)[0] > 0, overlay.left(h)[1] > 0);
}

/// The boundary of the kept faces. Turning sharply left parts regions that touch at a point, and
/// closing a loop at each repeated vertex parts a hole from the loop that it touches.
inline std::vector<ContourLoop> boundary_loops(const Overlay& overlay, Membership keep) {
  const auto bounds = [&](std::size_t h) {
    return keeps_left(overlay, h, keep) && !keeps_left(overlay, h ^ 1U, keep);
  };
  std::vector<ContourLoop> loops;
  std::vector<bool> used(overlay.half_edge_count());
  std::vector<std::size_t> place(overlay.graph().vertices.size(), none);
  std::vector<std::size_t> path;
  for (std::size_t seed = 0; seed < used.size(); ++seed) {
    if (!bounds(seed)) continue;
    for (std::size_t h = seed; !used[h];) {
      used[h] = true;
      place[overlay.origin(h)] = path.size();
      path.push_back(h);
      if (const std::size_t first = place[overlay.origin(h ^ 1U)]; first != none) {
        ContourLoop& loop = loops.emplace_back();
        for (std::size_t i = first; i < path.size(); ++i) {
          loop.push_back(overlay.curve(path[i]));
          place[overlay.origin(path[i])] = none;
        }
        path.resize(first);
      }
      h = overlay.clockwise(h ^ 1U);
      while (!bounds(h)) h = overlay.clockwise(h);
    }
  }
  return loops;
}

/// The kept faces as simplified contours. Each hole goes to the smallest outer loop round it.
inline std::vector<Contour> kept_contours(const Overlay& overlay, Membership keep) {
  const double tolerance = overlay.tolerance();
  std::vector<ContourLoop> outers;
  std::vector<ContourLoop> holes;
  std::vector<double> areas;
  for (ContourLoop& loop : boundary_loops(overlay, keep)) {
    const double size = signed_area(loop);
    if (size > 0) areas.push_back(size);
    (size > 0 ? outers : holes).push_back(std::move(loop));
  }
  std::vector<Contour> contours;
  contours.reserve(outers.size());
  for (const ContourLoop& outer : outers) contours.push_back({simplified_loop(outer, tolerance)});
  if (holes.empty()) return contours;

  const LoopIndex index(std::move(outers));
  for (const ContourLoop& hole : holes) {
    const Vec2 probe = std::ranges::max(hole, {}, &ContourSegment::length).point(0.5);
    std::size_t owner = none;
    for (const std::size_t i : index.candidates(probe))
      if ((owner == none || areas[i] < areas[owner]) && index.winding(i, probe) != 0) owner = i;
    if (owner != none) contours[owner].holes.push_back(simplified_loop(hole, tolerance));
  }
  return contours;
}

}  // namespace breptopo::detail::planar
