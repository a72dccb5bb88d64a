#pragma once

// All the Euler operators: the primitive ones, and those that are made of several.

#include <breptopo/modeling/euler_edges.hpp>
#include <breptopo/modeling/euler_faces.hpp>

#include <utility>

namespace breptopo::euler {

/// Makes a wire-frame edge from a vertex to a new one, which is the edge's end.
inline Result<EdgeId> make_edge_vertex(BodyEditor& editor, VertexId from, const Vec3& point,
                                       const BoundedCurve& path = {}) {
  if (auto objection = detail::editing::absent(editor, from)) return *objection;
  if (auto objection = detail::editing::unfit(path)) return *objection;
  const Result<VertexId> tip = make_vertex(editor, point);
  if (!tip) return tip.error();
  return make_edge(editor, from, *tip, path);
}

/// Makes an edge from a corner into its face, to a new vertex which is the edge's end.
inline Result<EdgeId> make_edge_vertex(BodyEditor& editor, Corner from, const Vec3& point,
                                       const BoundedCurve& path = {}) {
  const Result<detail::editing::Place> place = detail::editing::place_of(editor, from);
  if (!place) return place.error();
  if (auto objection = detail::editing::unfit(path)) return *objection;
  const Result<VertexId> tip = make_vertex(editor, point);
  if (!tip) return tip.error();
  return make_edge_kill_loop(editor, from, *make_loop(editor, editor.face(place->loop), *tip),
                             path);
}

/// Kills a vertex that only one edge uses, and that edge, on a wire or in a face.
inline Result<void> kill_edge_vertex(BodyEditor& editor, VertexId tip) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, tip)) return *objection;
  const editing::DraftVertex& row = editing::Door::draft(editor).vertices[tip];
  if (row.edges.size() != 1 || !row.loops.empty() || row.marks != 0)
    return editing::misuse("the vertex is not the free end of an edge", {tip});
  const EdgeId edge = row.edges.front();
  if (editor.fins(edge).empty()) {
    (void)kill_edge(editor, edge);
  } else {
    if (Result<LoopId> parted = editing::part_loop(editor, edge, true); !parted)
      return parted.error();
    (void)kill_loop(editor, editor.loops(tip).front());
  }
  return kill_vertex(editor, tip);
}

/// Attaches a surface to a face, or with a null one makes it a rubber face. `reversed` says that
/// the front of the face opposes the surface's own normal.
inline Result<void> set_surface(BodyEditor& editor, FaceId face, const Surface& surface,
                                bool reversed = false) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, face)) return *objection;
  if (auto objection = editing::unfit(surface)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
  draft.faces[face].surface = surface;
  draft.faces[face].reversed = reversed;
  draft.touch(face);
  for (const LoopId loop : editor.loops(face)) {
    for (const FinId fin : editor.fins(loop)) draft.fins[fin].trace = {};
  }
  return {};
}

/// Makes a loop run the other way.
inline Result<void> reverse_loop(BodyEditor& editor, LoopId loop) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, loop)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
  for (const FinId fin : editor.fins(loop)) {
    editing::DraftFin& row = draft.fins[fin];
    std::swap(row.next, row.previous);
    row.orientation = opposite(row.orientation);
  }
  draft.touch(editor.face(loop));
  return {};
}

/// Declares that the region on this side of a face is solid. The pieces of the face inherit that.
inline Result<void> fill(BodyEditor& editor, FaceSide side) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, side.face)) return *objection;
  editing::Door::draft(editor).faces[side.face].solid[static_cast<std::size_t>(side.side)] = true;
  return {};
}

}  // namespace breptopo::euler
