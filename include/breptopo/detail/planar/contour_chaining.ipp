#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/contour_chaining.hpp>
#include <breptopo/detail/planar/segment_run.hpp>
#include <breptopo/geometry/contour_measures.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

/// Returns the loops round the kept faces. With `merge`, it leaves out the edges between two of
/// them. Turning sharply left parts regions that touch at a point, and closing a loop at each
/// repeated vertex parts a hole from the loop that it touches.
inline std::vector<ContourLoop> chain_loops(const Overlay& overlay, Membership keep, bool merge) {
  const auto bounds = [&](std::size_t h) {
    return keeps_left(overlay, h, keep) && !(merge && keeps_left(overlay, h ^ 1U, keep));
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

/// Returns the loops as simplified contours. Each hole goes to the smallest outer loop round it. A
/// loop that is on average narrower than `slit_width` is a slit: a short one is ignored, and a long
/// one removes the contour round it.
inline std::vector<Contour> nest_loops(std::vector<ContourLoop> loops, double tolerance,
                                       double slit_width) {
  // A slit with a perimeter of up to this many tolerances is taken to come from snapping.
  constexpr double slit_tolerances = 1000;
  const double longest_slit = slit_tolerances * tolerance;
  const auto slit_area = [&](const ContourLoop& loop) {
    return slit_width > 0 ? slit_width * perimeter({loop}) / 2 : 0;
  };
  std::vector<ContourLoop> outers;
  std::vector<ContourLoop> inners;
  std::vector<double> areas;
  for (ContourLoop& loop : loops) {
    const double size = signed_area(loop);
    const bool outer = size > slit_area(loop);
    if (outer) areas.push_back(size);
    (outer ? outers : inners).push_back(std::move(loop));
  }
  std::vector<Contour> contours;
  contours.reserve(outers.size());
  for (const ContourLoop& outer : outers) contours.push_back({simplified_loop(outer, tolerance)});
  if (inners.empty()) return contours;

  const LoopIndex index(std::move(outers));
  for (const ContourLoop& inner : inners) {
    const double size = -signed_area(inner);
    const double slit = slit_area(inner);
    const Vec2 probe = std::ranges::max(inner, {}, &ContourSegment::length).point(0.5);
    std::size_t owner = none;
    for (const std::size_t i : index.candidates(probe)) {
      // The face that fills a hole has the same loop, and does not own it.
      if (areas[i] > size + slit && (owner == none || areas[i] < areas[owner]) &&
          index.winding(i, probe) != 0)
        owner = i;
    }
    if (owner == none) continue;
    if (size >= slit) {
      contours[owner].holes.push_back(simplified_loop(inner, tolerance));
    } else if (perimeter({inner}) > longest_slit) {
      contours[owner].outer.clear();
    }
  }
  std::erase_if(contours, [](const Contour& contour) { return contour.outer.empty(); });
  return contours;
}

BREPTOPO_INLINE std::vector<ContourLoop> boundary_loops(const Overlay& overlay, Membership keep) {
  return chain_loops(overlay, keep, /*merge=*/true);
}

BREPTOPO_INLINE std::vector<Contour> kept_contours(const Overlay& overlay, Membership keep) {
  return nest_loops(boundary_loops(overlay, keep), overlay.tolerance(), 0);
}

BREPTOPO_INLINE std::vector<Contour> kept_faces(const Overlay& overlay, Membership keep) {
  const double tolerance = overlay.tolerance();
  return nest_loops(chain_loops(overlay, keep, /*merge=*/false), tolerance, tolerance);
}

}  // namespace breptopo::detail::planar
