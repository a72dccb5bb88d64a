#pragma once

#include <breptopo/detail/planar/contour_overlay.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/geometry/contour_simplify.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A contour that answers many point tests.
class Region {
 public:
  explicit Region(const Contour& contour)
      : index_(loops_of(contour)), box_(bounding_box(contour)) {}

  [[nodiscard]] const Box2& box() const { return box_; }
  [[nodiscard]] bool holds(const Vec2& point) const {
    if (!box_.contains(point)) return false;
    int winding = 0;
    for (const std::size_t loop : index_.candidates(point)) winding += index_.winding(loop, point);
    return winding > 0;
  }
  [[nodiscard]] bool holds_any(const std::vector<Vec2>& points) const {
    return std::ranges::any_of(points, [&](const Vec2& point) { return holds(point); });
  }

 private:
  static std::vector<ContourLoop> loops_of(const Contour& contour) {
    std::vector<ContourLoop> loops = contour.holes;
    loops.push_back(contour.outer);
    return loops;
  }

  planar::LoopIndex index_;
  Box2 box_;
};

/// The loops round the unshaded faces of an overlay, parted wherever one touches itself.
inline std::vector<ContourLoop> unshaded_loops(const planar::Overlay& overlay) {
  std::vector<ContourLoop> loops;
  std::vector<bool> used(overlay.half_edge_count());
  std::vector<std::size_t> place(overlay.graph().vertices.size(), planar::none);
  std::vector<std::size_t> path;
  for (std::size_t seed = 0; seed < used.size(); ++seed) {
    if (overlay.left(seed)[1] > 0) continue;
    for (std::size_t h = seed; !used[h]; h = overlay.clockwise(h ^ 1U)) {
      used[h] = true;
      place[overlay.origin(h)] = path.size();
      path.push_back(h);
      const std::size_t first = place[overlay.origin(h ^ 1U)];
      if (first == planar::none) continue;
      ContourLoop& loop = loops.emplace_back();
      for (std::size_t i = first; i < path.size(); ++i) {
        loop.push_back(overlay.curve(path[i]));
        place[overlay.origin(path[i])] = planar::none;
      }
      path.resize(first);
    }
  }
  return loops;
}

/// The bounded pieces that walls and shadows cut the plane into. Each is all solid or all void.
/// A piece with one wall on both its sides has leaked through a gap, and is left out.
inline std::vector<Contour> free_cells(const std::vector<ContourSegment>& walls,
                                       const std::vector<Contour>& shadows, double tolerance) {
  std::vector<Contour> barriers;
  barriers.reserve(walls.size());
  for (const ContourSegment& wall : walls) barriers.push_back({{wall, wall.reversed()}});
  const Result<planar::Overlay> overlay = planar::overlay(barriers, shadows, tolerance);
  if (!overlay) return {};
  const double snap = overlay->tolerance();

  std::vector<ContourLoop> outers;
  std::vector<ContourLoop> inners;
  std::vector<double> areas;
  const auto skin = [&](const ContourLoop& loop) { return snap * perimeter({loop}) / 2; };
  for (ContourLoop& loop : unshaded_loops(*overlay)) {
    const double size = signed_area(loop);
    const bool outer = size > skin(loop);
    if (outer) areas.push_back(size);
    (outer ? outers : inners).push_back(std::move(loop));
  }
  std::vector<Contour> cells;
  cells.reserve(outers.size());
  for (const ContourLoop& outer : outers) cells.push_back({planar::simplified_loop(outer, snap)});
  const planar::LoopIndex index(std::move(outers));
  for (const ContourLoop& inner : inners) {
    const double size = -signed_area(inner);
    const Vec2 probe = std::ranges::max(inner, {}, &ContourSegment::length).point(0.5);
    std::size_t owner = planar::none;
    for (const std::size_t i : index.candidates(probe)) {
      if (areas[i] > size + skin(inner) && (owner == planar::none || areas[i] < areas[owner]) &&
          index.winding(i, probe) != 0)
        owner = i;
    }
    if (owner == planar::none) continue;
    if (size > skin(inner)) {
      cells[owner].holes.push_back(planar::simplified_loop(inner, snap));
    } else if (perimeter({inner}) > 1000 * snap) {
      cells[owner].outer.clear();
    }
  }
  std::erase_if(cells, [](const Contour& cell) { return cell.outer.empty(); });
  return cells;
}

}  // namespace breptopo::detail::construction
