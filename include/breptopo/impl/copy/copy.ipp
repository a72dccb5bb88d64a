#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/modeling/copy.hpp>

#include <span>
#include <utility>

namespace breptopo {

BREPTOPO_INLINE EditedBody copy_body(const Body& body) {
  EditedBody copy{body, {}};
  History::for_each_kind(
      [&]<Identifier I>(I) { copy.history.of<I>().link_run(ids_of<I>(body), I(0)); });
  return copy;
}

BREPTOPO_INLINE EditedBody copy_topology(const Body& body, const TopologyCopyOptions& options) {
  EditedBody copy = copy_body(body);
  detail::GeometryTables<DefaultGeometry>& geometry = detail::Access::geometry(copy.body);
  detail::GeometryTables<DefaultGeometry> none(default_tolerance);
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

BREPTOPO_INLINE Result<EditedBody> copy_faces(const Body& body, std::span<const FaceId> faces) {
  Builder builder;
  History history;
  detail::Copier copier(body, builder, history);
  for (const FaceId face : faces) {
    if (!body.faces().contains(face))
      return Error{ErrorCode::no_such_entity, "the body has no such face", {face}};
    copier.copy(face);
  }
  Result<Body> copy = std::move(builder).build_unchecked();
  if (!copy) return copy.error();
  detail::complete_history(history, body, *copy);
  return EditedBody{*std::move(copy), std::move(history)};
}

}  // namespace breptopo
