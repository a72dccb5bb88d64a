#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/euler_steps.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/detail/rebuild/splice.hpp>
#include <breptopo/modeling/euler_faces.hpp>

#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::editing {

/// Returns an error unless the edge uses form one closed loop.
inline std::optional<Error> error_in_loop(const BodyEditor& editor, std::span<const EdgeUse> uses) {
  if (uses.empty()) return topology_error("a loop has no edge", {});
  for (const EdgeUse use : uses) {
    if (auto error = missing_entities(editor, use.edge)) return error;
  }
  const auto end_of = [&](EdgeUse use, Orientation way) {
    return use.orientation == way ? editor.end(use.edge) : editor.start(use.edge);
  };
  EdgeUse before = uses.back();
  for (const EdgeUse use : uses) {
    const VertexId joint = end_of(before, Orientation::forward);
    if (!is_bounding(use.orientation) || joint != end_of(use, Orientation::reversed) ||
        (!joint && uses.size() > 1)) {
      return topology_error("an edge of a loop does not lead to the next", {before.edge, use.edge});
    }
    before = use;
  }
  return std::nullopt;
}

}  // namespace detail::editing

namespace euler {

BREPTOPO_INLINE Result<FaceId> make_face(BodyEditor& editor,
                                         const std::vector<std::vector<EdgeUse>>& loops,
                                         const Surface& surface, bool reversed) {
  namespace editing = detail::editing;
  if (auto error = editing::error_in(surface)) return *error;
  for (const std::vector<EdgeUse>& uses : loops) {
    if (auto error = editing::error_in_loop(editor, uses)) return *error;
  }
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  const FaceId face = draft.faces.push_back({surface, reversed});
  for (const std::vector<EdgeUse>& uses : loops) {
    FinId first;
    for (const EdgeUse use : uses) {
      const FinId fin = draft.add_fin(use.edge, use.orientation);
      if (!first) first = fin;
      draft.insert_before(fin, first);
      draft.faces[face].provenance.add_source(draft.edges[use.edge].provenance);
    }
    draft.set_cycle(draft.add_loop(face), first);
  }
  return face;
}

BREPTOPO_INLINE Result<void> kill_face(BodyEditor& editor, FaceId face) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, face)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  for (const LoopId loop : std::vector(draft.faces[face].loops)) {
    for (const FinId fin : editor.fins(loop)) {
      const EdgeId edge = editor.edge(fin);
      draft.fins[fin].alive = false;
      std::erase(draft.edges[edge].fins, fin);
      if (editor.is_degenerate(edge) && editor.fins(edge).empty()) draft.kill_edge(edge);
    }
    draft.kill_loop(loop);
  }
  draft.faces[face].alive = false;
  return {};
}

BREPTOPO_INLINE Result<LoopId> make_loop(BodyEditor& editor, FaceId face, VertexId vertex) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, face, vertex)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  if (auto& provenance = draft.vertices[vertex].provenance; provenance.origins.empty())
    provenance.add_source(draft.faces[face].provenance);
  const LoopId loop = draft.add_loop(face);
  draft.set_isolated_vertex(loop, vertex);
  return loop;
}

BREPTOPO_INLINE Result<void> kill_loop(BodyEditor& editor, LoopId loop) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, loop)) return *error;
  if (!editor.vertex(loop)) return editing::topology_error("the loop has edges", {loop});
  editing::EditorAccess::draft(editor).kill_loop(loop);
  return {};
}

BREPTOPO_INLINE Result<EdgeId> make_edge_kill_loop(BodyEditor& editor, Corner from, Corner to,
                                                   const BoundedCurve& path) {
  namespace editing = detail::editing;
  const Result<editing::CornerPlace> start = editing::place_of(editor, from.fin, from.loop);
  const Result<editing::CornerPlace> end = editing::place_of(editor, to.fin, to.loop);
  if (!start || !end) return (start ? end : start).error();
  if (auto error = editing::error_in(path)) return *error;
  const FaceId face = editor.face(start->loop);
  if (start->loop == end->loop || face != editor.face(end->loop))
    return editing::topology_error("the corners are not in two loops of a face",
                                   {start->loop, end->loop});
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  const EdgeId edge = editing::add_edge_in(draft, face, start->vertex, end->vertex, path);
  editing::bridge(draft, edge, {from.fin, to.fin}, start->loop, end->loop);
  return edge;
}

BREPTOPO_INLINE Result<LoopId> kill_edge_make_loop(BodyEditor& editor, EdgeId edge) {
  return detail::editing::split_loop(editor, edge, false);
}

BREPTOPO_INLINE Result<EdgeAndFace> make_edge_face(BodyEditor& editor, Corner from, Corner to,
                                                   const BoundedCurve& path, Hand side) {
  namespace editing = detail::editing;
  const Result<editing::CornerPlace> start = editing::place_of(editor, from.fin, from.loop);
  const Result<editing::CornerPlace> end = editing::place_of(editor, to.fin, to.loop);
  if (!start || !end) return (start ? end : start).error();
  if (auto error = editing::error_in(path)) return *error;
  if (start->loop != end->loop)
    return editing::topology_error("the corners are not in one loop", {start->loop, end->loop});
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  const FaceId face = editor.face(start->loop);
  const EdgeId edge = editing::add_edge_in(draft, face, start->vertex, end->vertex, path);
  auto [taken, left] = from == to ? editing::FinPair{draft.add_fin(edge, Orientation::forward),
                                                     draft.add_fin(edge, Orientation::reversed)}
                                  : editing::splice_in(draft, edge, from.fin, to.fin);
  if (side == Hand::right) std::swap(taken, left);
  if (from == to && from.fin) draft.insert_before(left, from.fin);
  draft.set_isolated_vertex(start->loop, {});
  draft.loops[start->loop].first = left;
  draft.fins[left].loop = start->loop;
  const FaceId made = draft.add_piece_of(face);
  draft.set_cycle(draft.add_loop(made), taken);
  return EdgeAndFace{edge, made};
}

BREPTOPO_INLINE Result<EdgeAndFace> make_ring_face(BodyEditor& editor, FaceId face,
                                                   const BoundedCurve& path) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, face)) return *error;
  if (auto error = editing::error_in(path)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  const EdgeId edge = editing::add_edge_in(draft, face, {}, {}, path);
  const FaceId made = draft.add_piece_of(face);
  draft.set_cycle(draft.add_loop(made), draft.add_fin(edge, Orientation::forward));
  draft.set_cycle(draft.add_loop(face), draft.add_fin(edge, Orientation::reversed));
  return EdgeAndFace{edge, made};
}

BREPTOPO_INLINE Result<FaceId> kill_edge_face(BodyEditor& editor, EdgeId edge) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, edge)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  const std::optional<editing::FinPair> pair = editing::opposed_fins(draft, edge);
  if (!pair || editor.face(pair->forward) == editor.face(pair->reversed))
    return editing::topology_error("the edge is not between two faces that continue each other",
                                   {edge});
  LoopId kept = editor.loop(pair->forward);
  LoopId lost = editor.loop(pair->reversed);
  if (editor.face(lost) < editor.face(kept)) std::swap(kept, lost);
  const FaceId face = editor.face(kept);
  const VertexId vertex = editor.start(edge);
  editing::absorb(draft, editor.face(lost), face);
  // Only the lost loop is walked, so that a face which swallows many stays cheap.
  for (const FinId fin : draft.cycle(draft.loops[lost].first)) draft.fins[fin].loop = kept;
  const FinId head = editing::splice_out(draft, *pair)[0];
  draft.kill_loop(lost);
  draft.loops[kept].first = head;
  if (!head) editing::reset_loop(draft, kept, head, vertex);
  return face;
}

BREPTOPO_INLINE Result<FaceId> make_face_kill_hole(BodyEditor& editor, LoopId loop) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, loop)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  const FaceId made = draft.add_piece_of(editor.face(loop));
  draft.move_loop(loop, made);
  return made;
}

BREPTOPO_INLINE Result<void> kill_face_make_hole(BodyEditor& editor, FaceId face, FaceId into) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, face, into)) return *error;
  if (face == into) return editing::topology_error("a face cannot be its own hole", {face});
  editing::absorb(editing::EditorAccess::draft(editor), face, into);
  return {};
}

BREPTOPO_INLINE Result<void> move_loop(BodyEditor& editor, LoopId loop, FaceId face) {
  if (auto error = detail::editing::missing_entities(editor, loop, face)) return *error;
  detail::editing::EditorAccess::draft(editor).move_loop(loop, face);
  return {};
}

}  // namespace euler

}  // namespace breptopo
