#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/contact.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace breptopo::detail::parting {

BREPTOPO_INLINE Vec3 PointSet::closest(const Vec3& point) const {
  if (domain) return domain->closest_point(point);
  return curve ? point_at(curve, parameter_of(curve, point, interval)) : Vec3(box.center());
}

BREPTOPO_INLINE Result<std::vector<PointSet>> point_sets(const Body& body) {
  std::vector<PointSet> sets;
  for (const FaceId face : body.faces()) {
    Result<FaceDomain> domain = face_domain(body, face);
    if (!domain) return domain.error();
    const Box box = domain->box();
    sets.push_back({face, box, body.tolerance(face), *std::move(domain)});
  }
  for (const ShellId shell : body.shells()) {
    for (const EdgeId edge : body.wire_edges(shell)) {
      const Curve& curve = body.curve(edge);
      if (!curve) return Error{ErrorCode::missing_geometry, "an edge has no curve", {edge}};
      const Interval interval = body.interval(edge);
      sets.push_back(
          {edge, bounding_box(curve, interval), body.tolerance(edge), {}, curve, interval});
    }
    if (const VertexId vertex = body.acorn(shell)) {
      sets.push_back({vertex, Box(body.point(vertex)), body.tolerance(vertex)});
    }
  }
  return sets;
}

BREPTOPO_INLINE BoxTree<3> tree_of(const std::vector<PointSet>& sets) {
  std::vector<Box> boxes;
  boxes.reserve(sets.size());
  for (const PointSet& set : sets) boxes.push_back(set.padded(0));
  return BoxTree<3>(boxes);
}

/// Walks on `a` from its point `on_a` toward `b`, and says whether the gap falls to `reach`.
inline bool closes_in(const PointSet& a, const PointSet& b, Vec3 on_a, double reach) {
  Vec3 on_b = b.closest(on_a);
  for (int iteration = 0; iteration < 60; ++iteration) {
    const double gap = (on_b - on_a).norm();
    if (gap <= reach) return true;
    // Projecting to and fro crawls at a shallow angle, so stretch its step to Newton's.
    const Vec3 step = a.closest(on_b) - on_a;
    if (step.norm() <= 1e-6 * gap) return false;
    bool gained = false;
    for (double stretch = std::max(1.0, gap * gap / step.squaredNorm()); !gained && stretch > 0.25;
         stretch /= 4) {
      const Vec3 next_a = a.closest(on_a + stretch * step);
      const Vec3 next_b = b.closest(next_a);
      gained = (next_b - next_a).norm() < 0.98 * gap;
      if (!gained) continue;
      on_a = next_a;
      on_b = next_b;
    }
    if (!gained) return false;
  }
  return false;
}

BREPTOPO_INLINE bool touch(const PointSet& a, const PointSet& b, double margin) {
  constexpr int deepest = 9;  // halvings, so an eighth of each side
  const double reach = a.tolerance + b.tolerance + margin;
  std::vector<std::pair<Box, int>> cells{{a.padded(margin).intersection(b.padded(margin)), 0}};
  while (!cells.empty()) {
    const auto [cell, depth] = cells.back();
    cells.pop_back();
    if (cell.isEmpty()) continue;
    const Vec3 centre = cell.center();
    const double radius = cell.diagonal().norm() / 2 + reach;
    const Vec3 on_a = a.closest(centre);
    if ((on_a - centre).norm() > radius || (b.closest(centre) - centre).norm() > radius) continue;
    if (depth == deepest || radius < 3 * reach) {
      if (closes_in(a, b, on_a, reach)) return true;
      continue;
    }
    int axis = 0;
    cell.sizes().maxCoeff(&axis);
    Box low = cell;
    Box high = cell;
    low.max()[axis] = high.min()[axis] = centre[axis];
    cells.insert(cells.end(), {{low, depth + 1}, {high, depth + 1}});
  }
  return false;
}

}  // namespace breptopo::detail::parting
