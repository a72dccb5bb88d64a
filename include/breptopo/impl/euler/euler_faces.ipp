#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/detail/rebuild/splice.hpp>
#include <breptopo/modeling/euler_faces.hpp>

#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::editing {

BREPTOPO_INLINE Result<Place> place_of(const BodyEditor& editor, euler::Corner corner) {
  if (auto objection = corner.fin ? absent(editor, corner.fin) : absent(editor, corner.loop))
    return *objection;
  if (!corner.fin && editor.vertex(corner.loop))
    return Place{corner.loop, editor.vertex(corner.loop)};
  if (corner.fin && editor.start(corner.fin) && is_bounding(editor.orientation(corner.fin)))
    return Place{editor.loop(corner.fin), editor.start(corner.fin)};
  return misuse("a corner needs a bounding fin that starts at a vertex, or an isolated vertex",
                {corner.fin ? Entity(corner.fin) : Entity(corner.loop)});
}

BREPTOPO_INLINE EdgeId add_edge_in(Draft& draft, FaceId face, VertexId start, VertexId end,
                                   const BoundedCurve& path) {
  const EdgeId edge = draft.add_edge(start, end, path);
  draft.edges[edge].descent.grow_from(draft.faces[face].descent);
  draft.touch(face);
  return edge;
}

inline Objection open_chain(const BodyEditor& editor, std::span<const EdgeUse> uses) {
  if (uses.empty()) return misuse("a loop has no edge", {});
  for (const EdgeUse use : uses) {
    if (auto objection = absent(editor, use.edge)) return objection;
  }
  const auto end_of = [&](EdgeUse use, Orientation way) {
    return use.orientation == way ? editor.end(use.edge) : editor.start(use.edge);
  };
  EdgeUse before = uses.back();
  for (const EdgeUse use : uses) {
    const VertexId joint = end_of(before, Orientation::forward);
    if (!is_bounding(use.orientation) || joint != end_of(use, Orientation::reversed) ||
        (!joint && uses.size() > 1)) {
      return misuse("an edge of a loop does not lead to the next", {before.edge, use.edge});
    }
    before = use;
  }
  return std::nullopt;
}

BREPTOPO_INLINE Result<LoopId> part_loop(BodyEditor& editor, EdgeId edge, bool either_end) {
  if (auto objection = absent(editor, edge)) return *objection;
  const std::optional<FinPair> pair = opposed_fins(Door::draft(editor), edge);
  if (!pair || editor.loop(pair->forward) != editor.loop(pair->reversed))
    return misuse("the edge does not have one loop on both sides", {edge});
  return unbridge(Door::draft(editor), *pair, either_end);
}

}  // namespace detail::editing

namespace euler {

BREPTOPO_INLINE Result<FaceId> make_face(BodyEditor& editor,
                                         const std::vector<std::vector<EdgeUse>>& loops,
                                         const Surface& surface, bool reversed) {
  namespace editing = detail::editing;
  if (auto objection = editing::unfit(surface)) return *objection;
  for (const std::vector<EdgeUse>& uses : loops) {
    if (auto objection = editing::open_chain(editor, uses)) return *objection;
  }
  editing::Draft& draft = editing::Door::draft(editor);
  const FaceId face = draft.faces.push_back({surface, reversed});
  for (const std::vector<EdgeUse>& uses : loops) {
    FinId first;
    for (const EdgeUse use : uses) {
      const FinId fin = draft.add_fin(use.edge, use.orientation);
      if (!first) first = fin;
      draft.insert_before(fin, first);
      draft.faces[face].descent.grow_from(draft.edges[use.edge].descent);
    }
    draft.adopt(draft.add_loop(face), first);
  }
  return face;
}

BREPTOPO_INLINE Result<void> kill_face(BodyEditor& editor, FaceId face) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, face)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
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
  if (auto objection = editing::absent(editor, face, vertex)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
  if (auto& descent = draft.vertices[vertex].descent; descent.origins.empty())
    descent.grow_from(draft.faces[face].descent);
  const LoopId loop = draft.add_loop(face);
  draft.isolate(loop, vertex);
  return loop;
}

BREPTOPO_INLINE Result<void> kill_loop(BodyEditor& editor, LoopId loop) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, loop)) return *objection;
  if (!editor.vertex(loop)) return editing::misuse("the loop has edges", {loop});
  editing::Door::draft(editor).kill_loop(loop);
  return {};
}

BREPTOPO_INLINE Result<EdgeId> make_edge_kill_loop(BodyEditor& editor, Corner from, Corner to,
                                                   const BoundedCurve& path) {
  namespace editing = detail::editing;
  const Result<editing::Place> start = editing::place_of(editor, from);
  const Result<editing::Place> end = editing::place_of(editor, to);
  if (!start || !end) return (start ? end : start).error();
  if (auto objection = editing::unfit(path)) return *objection;
  const FaceId face = editor.face(start->loop);
  if (start->loop == end->loop || face != editor.face(end->loop))
    return editing::misuse("the corners are not in two loops of a face", {start->loop, end->loop});
  editing::Draft& draft = editing::Door::draft(editor);
  const EdgeId edge = editing::add_edge_in(draft, face, start->vertex, end->vertex, path);
  editing::bridge(draft, edge, {from.fin, to.fin}, start->loop, end->loop);
  return edge;
}

BREPTOPO_INLINE Result<LoopId> kill_edge_make_loop(BodyEditor& editor, EdgeId edge) {
  return detail::editing::part_loop(editor, edge, false);
}

BREPTOPO_INLINE Result<EdgeAndFace> make_edge_face(BodyEditor& editor, Corner from, Corner to,
                                                   const BoundedCurve& path, Hand side) {
  namespace editing = detail::editing;
  const Result<editing::Place> start = editing::place_of(editor, from);
  const Result<editing::Place> end = editing::place_of(editor, to);
  if (!start || !end) return (start ? end : start).error();
  if (auto objection = editing::unfit(path)) return *objection;
  if (start->loop != end->loop)
    return editing::misuse("the corners are not in one loop", {start->loop, end->loop});
  editing::Draft& draft = editing::Door::draft(editor);
  const FaceId face = editor.face(start->loop);
  const EdgeId edge = editing::add_edge_in(draft, face, start->vertex, end->vertex, path);
  auto [taken, left] = from == to ? editing::FinPair{draft.add_fin(edge, Orientation::forward),
                                                     draft.add_fin(edge, Orientation::reversed)}
                                  : editing::splice_in(draft, edge, from.fin, to.fin);
  if (side == Hand::right) std::swap(taken, left);
  if (from == to && from.fin) draft.insert_before(left, from.fin);
  draft.isolate(start->loop, {});
  draft.loops[start->loop].first = left;
  draft.fins[left].loop = start->loop;
  const FaceId made = draft.add_piece_of(face);
  draft.adopt(draft.add_loop(made), taken);
  return EdgeAndFace{edge, made};
}

BREPTOPO_INLINE Result<EdgeAndFace> make_ring_face(BodyEditor& editor, FaceId face,
                                                   const BoundedCurve& path) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, face)) return *objection;
  if (auto objection = editing::unfit(path)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
  const EdgeId edge = editing::add_edge_in(draft, face, {}, {}, path);
  const FaceId made = draft.add_piece_of(face);
  draft.adopt(draft.add_loop(made), draft.add_fin(edge, Orientation::forward));
  draft.adopt(draft.add_loop(face), draft.add_fin(edge, Orientation::reversed));
  return EdgeAndFace{edge, made};
}

BREPTOPO_INLINE Result<FaceId> kill_edge_face(BodyEditor& editor, EdgeId edge) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, edge)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
  const std::optional<editing::FinPair> pair = editing::opposed_fins(draft, edge);
  if (!pair || editor.face(pair->forward) == editor.face(pair->reversed))
    return editing::misuse("the edge is not between two faces that continue each other", {edge});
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
  if (!head) editing::settle(draft, kept, head, vertex);
  return face;
}

BREPTOPO_INLINE Result<FaceId> make_face_kill_hole(BodyEditor& editor, LoopId loop) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, loop)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
  const FaceId made = draft.add_piece_of(editor.face(loop));
  draft.move_loop(loop, made);
  return made;
}

BREPTOPO_INLINE Result<void> kill_face_make_hole(BodyEditor& editor, FaceId face, FaceId into) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, face, into)) return *objection;
  if (face == into) return editing::misuse("a face cannot be its own hole", {face});
  editing::absorb(editing::Door::draft(editor), face, into);
  return {};
}

BREPTOPO_INLINE Result<void> move_loop(BodyEditor& editor, LoopId loop, FaceId face) {
  if (auto objection = detail::editing::absent(editor, loop, face)) return *objection;
  detail::editing::Door::draft(editor).move_loop(loop, face);
  return {};
}

}  // namespace euler

}  // namespace breptopo
