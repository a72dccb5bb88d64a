#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/euler_steps.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/modeling/euler.hpp>

#include <cstddef>
#include <utility>

namespace breptopo::euler {

BREPTOPO_INLINE Result<EdgeId> make_edge_vertex(BodyEditor& editor, VertexId from,
                                                const Vec3& point, const BoundedCurve& path) {
  if (auto error = detail::editing::missing_entities(editor, from)) return *error;
  if (auto error = detail::editing::error_in(path)) return *error;
  const Result<VertexId> tip = make_vertex(editor, point);
  if (!tip) return tip.error();
  return make_edge(editor, from, *tip, path);
}

BREPTOPO_INLINE Result<EdgeId> make_edge_vertex(BodyEditor& editor, Corner from, const Vec3& point,
                                                const BoundedCurve& path) {
  const Result<detail::editing::CornerPlace> place =
      detail::editing::place_of(editor, from.fin, from.loop);
  if (!place) return place.error();
  if (auto error = detail::editing::error_in(path)) return *error;
  const Result<VertexId> tip = make_vertex(editor, point);
  if (!tip) return tip.error();
  return make_edge_kill_loop(editor, from, *make_loop(editor, editor.face(place->loop), *tip),
                             path);
}

BREPTOPO_INLINE Result<void> kill_edge_vertex(BodyEditor& editor, VertexId tip) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, tip)) return *error;
  const editing::DraftVertex& row = editing::EditorAccess::draft(editor).vertices[tip];
  if (row.edges.size() != 1 || !row.loops.empty() || row.marks != 0)
    return editing::topology_error("the vertex is not the free end of an edge", {tip});
  const EdgeId edge = row.edges.front();
  if (editor.fins(edge).empty()) {
    (void)kill_edge(editor, edge);
  } else {
    if (Result<LoopId> parted = editing::split_loop(editor, edge, true); !parted)
      return parted.error();
    (void)kill_loop(editor, editor.loops(tip).front());
  }
  return kill_vertex(editor, tip);
}

BREPTOPO_INLINE Result<void> set_surface(BodyEditor& editor, FaceId face, const Surface& surface,
                                         bool reversed) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, face)) return *error;
  if (auto error = editing::error_in(surface)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  draft.faces[face].surface = surface;
  draft.faces[face].reversed = reversed;
  draft.mark_modified(face);
  for (const LoopId loop : editor.loops(face)) {
    for (const FinId fin : editor.fins(loop)) draft.fins[fin].trace = {};
  }
  return {};
}

BREPTOPO_INLINE Result<void> reverse_loop(BodyEditor& editor, LoopId loop) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, loop)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  for (const FinId fin : editor.fins(loop)) {
    editing::DraftFin& row = draft.fins[fin];
    std::swap(row.next, row.previous);
    row.orientation = opposite(row.orientation);
  }
  draft.mark_modified(editor.face(loop));
  return {};
}

BREPTOPO_INLINE Result<void> fill(BodyEditor& editor, FaceSide side) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, side.face)) return *error;
  editing::EditorAccess::draft(editor).faces[side.face].solid[static_cast<std::size_t>(side.side)] =
      true;
  return {};
}

}  // namespace breptopo::euler
