#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/move_geometry.hpp>
#include <breptopo/geometry/transform.hpp>

#include <span>
#include <unordered_map>
#include <utility>

namespace breptopo::detail {

BREPTOPO_INLINE void move_geometry(Body& body, const Placement& placement) {
  GeometryTables<DefaultGeometry>& geometry = Access::geometry(body);
  const double scale = scale_of(placement);
  const auto move_all = [&]<class Handle>(auto& handles, Handle) {
    // Each entry holds the original too, which keeps its key alive.
    std::unordered_map<const void*, std::pair<Handle, Handle>> moved;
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
  // The scale of a rigid placement may pass 1 by this much, which must not widen tolerances.
  constexpr double scale_rounding = 1e-9;
  if (scale > 1 + scale_rounding) {
    for (const VertexId id : body.vertices())
      geometry.vertex_tolerances.set(id, scale * body.tolerance(id));
    for (const EdgeId id : body.edges())
      geometry.edge_tolerances.set(id, scale * body.tolerance(id));
    for (const FaceId id : body.faces())
      geometry.face_tolerances.set(id, scale * body.tolerance(id));
  }
}

}  // namespace breptopo::detail
