#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/transform.hpp>

#include <concepts>
#include <span>
#include <unordered_map>
#include <utility>

namespace breptopo {
namespace detail {

BREPTOPO_INLINE void move_geometry(Body& body, const Placement& placement) {
  GeometryTables<DefaultGeometry>& geometry = Access::geometry(body);
  const double scale = scale_of(placement);
  const auto move_all = [&]<class Handle>(auto& handles, Handle) {
    std::unordered_map<const void*, std::pair<Handle, Handle>>
        moved;  // the first keeps the key alive
    for (Handle& handle : handles) {
      if (!handle) continue;
      auto& [original, image] = moved[handle.identity()];
      if (!original) image = transformed(original = handle, placement);
      handle = image;
    }
  };
  for (const FinId fin : geometry.traces.stored_ids()) {
    const Surface& surface = body.surface(body.face(fin));
    if (body.trace(fin).uv && surface) {
      geometry.traces.set(fin, transformed(body.trace(fin), surface, placement));
    }
  }
  IdLists<EdgeId, Mark>& marks = Access::tables(body).edge_marks;
  for (const EdgeId edge : body.edges()) {
    const Curve& curve = body.curve(edge);
    if (!curve) continue;
    geometry.intervals[edge] = transformed(body.interval(edge), curve, placement);
    for (Mark& mark : marks.empty() ? std::span<Mark>() : marks[edge]) {
      mark.parameter = transformed(Interval{mark.parameter, mark.parameter}, curve, placement).low;
    }
  }
  for (Vec3& point : geometry.points) point = placement * point;
  move_all(geometry.curves, Curve());
  move_all(geometry.surfaces, Surface());
  if (scale > 1 + 1e-9) {
    for (const VertexId id : body.vertices())
      geometry.vertex_tolerances.set(id, scale * body.tolerance(id));
    for (const EdgeId id : body.edges())
      geometry.edge_tolerances.set(id, scale * body.tolerance(id));
    for (const FaceId id : body.faces())
      geometry.face_tolerances.set(id, scale * body.tolerance(id));
  }
}

/// The same body with every face turned round, and its solids where they were: what a mirror
/// image needs, whose loops would otherwise keep their faces on the right. Only fins change ids.
inline EditedBody turn_for_mirror(const Body& body) {
  Builder builder;
  History history;
  Copier copier(body, builder, history);
  for (const VertexId vertex : body.vertices()) copier.copy(vertex);
  for (const EdgeId edge : body.edges()) copier.copy(edge);
  for (const FaceId face : body.faces()) {
    copier.start_face(face, true);
    for (const LoopId loop : body.loops(face)) copier.copy_loop(loop, true);
  }
  for (const ContainerId container : body.containers()) copier.copy(container);
  for (const Member& root : body.roots()) builder.add_root(root);
  return {*std::move(builder).build_unchecked(), std::move(history)};
}

}  // namespace detail

BREPTOPO_INLINE Result<EditedBody> transformed(const Body& body, const Placement& placement) {
  if (!is_similarity(placement)) {
    return Error{ErrorCode::invalid_argument,
                 "the placement is not finite, has no size, or shears"};
  }
  EditedBody result{body, {}};
  detail::move_geometry(result.body, placement);
  const bool general = detail::Access::tables(body).marked_general;
  if (is_mirrored(placement)) result = detail::turn_for_mirror(result.body);
  detail::Access::tables(result.body).marked_general = general;

  History::for_each_kind([&]<Identifier I>(I) {
    if (is_mirrored(placement) &&
        (std::same_as<I, FinId> || std::same_as<I, ShellId> || std::same_as<I, RegionId>)) {
      return;
    }
    result.history.of<I>() = {};
    for (const I id : ids_of<I>(body)) result.history.link(id, id);
  });
  if (is_mirrored(placement)) detail::complete_history(result.history, body, result.body);
  return result;
}

}  // namespace breptopo
