#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/draft.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

BREPTOPO_INLINE Draft::Draft(const Body& body) {
  for (const VertexId id : body.vertices()) {
    vertices.push_back({body.point(id), body.tolerance(id)});
    vertices[id].provenance.origins = {id};
  }
  for (const EdgeId id : body.edges()) {
    add_edge(body.start(id), body.end(id), {body.curve(id), body.interval(id)});
    edges[id].tolerance = body.tolerance(id);
    edges[id].degenerate = body.is_degenerate(id);
    edges[id].marks.assign(body.marks(id).begin(), body.marks(id).end());
    edges[id].provenance.origins = {id};
    for (const Mark& mark : body.marks(id)) ++vertices[mark.vertex].marks;
  }
  for (const FaceId id : body.faces()) {
    faces.push_back({body.surface(id), body.is_reversed(id), body.tolerance(id)});
    faces[id].solid = {body.is_solid(body.region({id, Side::back})),
                       body.is_solid(body.region({id, Side::front}))};
    faces[id].provenance.origins = {id};
  }
  for (const LoopId id : body.loops()) {
    loops[add_loop(body.face(id))].orientation = body.orientation(id);
    if (body.vertex(id)) set_isolated_vertex(id, body.vertex(id));
  }
  for (const FinId id : body.fins())
    fins[add_fin(body.edge(id), body.orientation(id))].trace = body.trace(id);
  for (const FinId id : body.fins()) {
    const LoopId loop = body.loop(id);
    link(id, body.next(id));
    fins[id].loop = loop;
    if (!loops[loop].first) loops[loop].first = id;
    if (loops[loop].first != id && !is_bounding(body.orientation(id))) embed_fin(id, loop);
  }
  for (DraftFace& face : faces) face.provenance.modified = false;
}

BREPTOPO_INLINE VertexId Draft::start(FinId fin) const {
  const DraftEdge& edge = edges[fins[fin].edge];
  return fins[fin].orientation == Orientation::reversed ? edge.end : edge.start;
}

BREPTOPO_INLINE std::vector<FinId> Draft::cycle(FinId first) const {
  std::vector<FinId> all;
  for (FinId fin = first; fin && (all.empty() || fin != first); fin = fins[fin].next)
    all.push_back(fin);
  return all;
}

BREPTOPO_INLINE EdgeId Draft::add_edge(VertexId start, VertexId end, BoundedCurve path) {
  const EdgeId edge = edges.push_back({{}, {}, std::move(path)});
  set_ends(edge, start, end);
  return edge;
}

BREPTOPO_INLINE void Draft::set_ends(EdgeId edge, VertexId start, VertexId end) {
  set_end(edge, 0, start);
  set_end(edge, 1, end);
}

BREPTOPO_INLINE void Draft::kill_edge(EdgeId edge) {
  set_ends(edge, {}, {});
  for (const Mark& mark : edges[edge].marks) --vertices[mark.vertex].marks;
  for (const FinId fin : edges[edge].fins) fins[fin].alive = false;
  edges[edge].alive = false;
}

BREPTOPO_INLINE FinId Draft::add_fin(EdgeId edge, Orientation orientation) {
  const FinId fin = fins.push_back({edge, orientation});
  link(fin, fin);
  edges[edge].fins.push_back(fin);
  return fin;
}

BREPTOPO_INLINE void Draft::link(FinId before, FinId after) {
  fins[before].next = after;
  fins[after].previous = before;
}

BREPTOPO_INLINE void Draft::insert_before(FinId fin, FinId after) {
  fins[fin].loop = fins[after].loop;
  link(fins[after].previous, fin);
  link(fin, after);
}

BREPTOPO_INLINE void Draft::unlink(FinId fin) {
  link(fins[fin].previous, fins[fin].next);
  DraftLoop& loop = loops[fins[fin].loop];
  if (loop.first == fin) loop.first = fins[fin].next;
}

BREPTOPO_INLINE LoopId Draft::add_loop(FaceId face) {
  const LoopId loop = loops.push_back({face});
  add_to_face(loop);
  return loop;
}

BREPTOPO_INLINE LoopId Draft::set_cycle(LoopId loop, FinId first) {
  set_isolated_vertex(loop, {});
  loops[loop].first = first;
  for (const FinId fin : cycle(first)) fins[fin].loop = loop;
  return loop;
}

BREPTOPO_INLINE void Draft::set_isolated_vertex(LoopId loop, VertexId vertex) {
  if (const VertexId old = std::exchange(loops[loop].vertex, vertex))
    std::erase(vertices[old].loops, loop);
  if (vertex) vertices[vertex].loops.push_back(loop);
  loops[loop].first = {};
}

BREPTOPO_INLINE void Draft::embed_fin(FinId fin, LoopId beside) {
  const LoopId host = loops[beside].host ? loops[beside].host : beside;
  const LoopId loop = set_cycle(add_loop(loops[beside].face), fin);
  loops[loop].host = host;
}

BREPTOPO_INLINE void Draft::move_loop(LoopId loop, FaceId face) {
  const FaceId old = std::exchange(loops[loop].face, face);
  std::vector<LoopId>& list = faces[old].loops;
  loops[list.back()].slot = loops[loop].slot;
  list[loops[loop].slot] = list.back();
  list.pop_back();
  mark_modified(old);
  if (!face) return;
  add_to_face(loop);
  if (faces[old].surface.identity() == faces[face].surface.identity()) return;
  for (const FinId fin : cycle(loops[loop].first)) fins[fin].trace = {};
}

BREPTOPO_INLINE void Draft::kill_loop(LoopId loop) {
  set_isolated_vertex(loop, {});
  move_loop(loop, {});
  loops[loop].alive = false;
}

BREPTOPO_INLINE FaceId Draft::add_piece_of(FaceId face) {
  mark_modified(face);
  const DraftFace& whole = faces[face];
  return faces.push_back(
      {whole.surface, whole.reversed, whole.tolerance, whole.solid, {}, whole.provenance});
}

BREPTOPO_INLINE void Draft::mark_modified(EdgeId edge) {
  edges[edge].provenance.modified = true;
  for (const FinId fin : edges[edge].fins) mark_modified(face(fin));
}

BREPTOPO_INLINE void Draft::add_to_face(LoopId loop) {
  std::vector<LoopId>& list = faces[loops[loop].face].loops;
  loops[loop].slot = static_cast<std::uint32_t>(list.size());
  list.push_back(loop);
  mark_modified(loops[loop].face);
}

BREPTOPO_INLINE void Draft::set_end(EdgeId edge, std::size_t end, VertexId vertex) {
  DraftEdge& row = edges[edge];
  VertexId& own = end == 0 ? row.start : row.end;
  if (own == vertex) return;
  if (own) {
    std::vector<EdgeId>& list = vertices[own].edges;
    DraftEdge& last = edges[list.back()];
    const bool at_start = last.start == own && last.slots[0] + 1 == list.size();
    last.slots[at_start ? 0 : 1] = row.slots[end];
    list[row.slots[end]] = list.back();
    list.pop_back();
  }
  own = vertex;
  if (!vertex) return;
  row.slots[end] = static_cast<std::uint32_t>(vertices[vertex].edges.size());
  vertices[vertex].edges.push_back(edge);
}

}  // namespace breptopo::detail::editing
