#pragma once

#include <breptopo/detail/imprinting/entity_index.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

inline spatial::EdgeExtent extent_of(const BodyEditor& editor, EdgeId edge) {
  return {editor, edge, editor.path(edge).curve, editor.path(edge).interval};
}

BREPTOPO_INLINE BoundingVolume bounding_volume_of(const BodyEditor& editor, Entity entity) {
  // `split_edge` can widen a tolerance to a little over ten times this sum.
  constexpr double growth_factor = 12;
  const auto room = [&](double tolerance) {
    return growth_factor * (tolerance + editor.tolerances().linear);
  };
  if (const auto vertex = entity.as<VertexId>())
    return spatial::bounding_volume_of(editor.point(vertex), room(editor.tolerance(vertex)));
  const auto edge = entity.as<EdgeId>();
  if (!editor.path(edge).curve && !editor.start(edge)) return {};
  const spatial::EdgeExtent extent = extent_of(editor, edge);
  return extent.bounding_volume(room(extent.tolerance));
}

BREPTOPO_INLINE BoundingVolume bounding_volume_of(const BodyEditor& editor,
                                                  std::span<const LoopId> loops,
                                                  const Surface& surface, const Box& box) {
  std::vector<spatial::EdgeExtent> edges;
  for (const LoopId loop : loops) {
    for (const FinId fin : editor.fins(loop)) edges.push_back(extent_of(editor, editor.edge(fin)));
  }
  return spatial::bounding_volume_of(surface, box, edges, editor.tolerances().linear);
}

BREPTOPO_INLINE std::vector<spatial::SweptBox> CurveQuery::rays_from(VertexId hub) const {
  if (!path_.curve.get_if<Line>()) return {};
  const Vec3& point = editor_.point(hub);
  const Vec3 foot = point_at(path_.curve, parameter_of(path_.curve, point, path_.interval));
  const double gap = std::max(tolerance_, editor_.tolerance(hub));
  if ((foot - point).norm() > gap) return {};
  std::vector<spatial::SweptBox> rays;
  for (const Vec3& end : {path_.at(0), path_.at(1)}) {
    if ((end - foot).norm() > gap)
      rays.push_back(spatial::swept_box_between(Box(foot), Box(end), margin_factor * gap));
  }
  return rays;
}

BREPTOPO_INLINE std::vector<Entity> EntityIndex::find(const BodyEditor& editor,
                                                      const BoundingVolume& query,
                                                      const spatial::RaysFrom& rays_from) {
  std::vector<Entity> found = index_.candidates(
      query, [&](Entity entity) { return bounding_volume_of(editor, entity); }, rays_from);
  std::erase_if(found, [&](Entity entity) {
    return !editor.contains(entity.as<EdgeId>()) && !editor.contains(entity.as<VertexId>());
  });
  return found;
}

BREPTOPO_INLINE std::vector<Entity> EntityIndex::find(const BodyEditor& editor,
                                                      const CurveQuery& curve_query) {
  std::vector<Entity> hubs;
  std::vector<Entity> found = find(editor, curve_query.reach(), [&](VertexId hub) {
    hubs.emplace_back(hub);
    return curve_query.rays_from(hub);
  });
  found.insert(found.end(), hubs.begin(), hubs.end());
  return found;
}

}  // namespace breptopo::detail::imprinting
