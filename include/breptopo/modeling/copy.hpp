#pragma once

#include <breptopo/model/edited.hpp>

namespace breptopo {

/// A copy with the same ids, and the History that says so. Geometry is immutable, so the copy
/// shares it.
inline EditedBody copy_body(const Body& body) {
  EditedBody copy{body, {}};
  History::for_each_kind(
      [&]<Identifier I>(I) { copy.history.of<I>().link_run(ids_of<I>(body), I(0)); });
  return copy;
}

struct TopologyCopyOptions {
  bool keep_points = false;  ///< otherwise every vertex stands at the origin
  bool keep_tolerances = false;
};

/// A copy with the same ids, regions and containers, but no curves, surfaces or traces.
inline EditedBody copy_topology(const Body& body, const TopologyCopyOptions& options = {}) {
  EditedBody copy = copy_body(body);
  detail::GeometryTables<DefaultGeometry>& geometry = detail::Access::geometry(copy.body);
  detail::GeometryTables<DefaultGeometry> none;
  for (Curve& curve : geometry.curves) curve = {};
  for (Surface& surface : geometry.surfaces) surface = {};
  geometry.traces = none.traces;
  if (!options.keep_points) {
    for (Vec3& point : geometry.points) point.setZero();
  }
  if (!options.keep_tolerances) {
    geometry.vertex_tolerances = none.vertex_tolerances;
    geometry.edge_tolerances = none.edge_tolerances;
    geometry.face_tolerances = none.face_tolerances;
  }
  return copy;
}

}  // namespace breptopo
