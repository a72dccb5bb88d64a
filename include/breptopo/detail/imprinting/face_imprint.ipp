#pragma once

#include <breptopo/detail/imprinting/entity_index.hpp>
#include <breptopo/detail/imprinting/face_imprint.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/splice.hpp>

#include <array>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE FaceImprint::FaceImprint(BodyEditor& editor, FaceId face, FaceDomain domain)
    : editor_(editor), domain_(std::move(domain)), split_face_(editor, face) {
  for (const LoopId loop : editor.loops(face)) {
    if (editor.vertex(loop)) entities_.add(editor.vertex(loop));
    for (const FinId fin : editor.fins(loop)) entities_.add(editor.edge(fin));
  }
}

BREPTOPO_INLINE EdgeId FaceImprint::add_edge(VertexId start, VertexId end, const BoundedCurve& path,
                                             double tolerance) {
  const euler::EdgeAndFace made =
      start ? connect(start, end, path)
            : *euler::make_ring_face(editor_, split_face_.piece_holding(path.at(0.5)), path);
  editing::EditorAccess::draft(editor_).edges[made.edge].tolerance = tolerance;
  entities_.add(made.edge);
  if (made.face) split_face_.distribute_loops(made, entities_);
  for (const FinId fin : editor_.fins(made.edge)) {
    if (const auto sorted = corner_indices_.find(editor_.start(fin));
        sorted != corner_indices_.end())
      sorted->second.add(editor_, fin);
  }
  return made.edge;
}

BREPTOPO_INLINE euler::EdgeAndFace FaceImprint::connect(VertexId start, VertexId end,
                                                        const BoundedCurve& path) {
  euler::Corner from = corner_at(start, {path, false});
  euler::Corner to = corner_at(end, {path, true});
  const auto loop_of = [&](euler::Corner at) { return at.fin ? editor_.loop(at.fin) : at.loop; };
  if (!loop_of(from)) {
    const FaceId face =
        loop_of(to) ? editor_.face(loop_of(to)) : split_face_.piece_holding(path.at(0.5));
    from = *euler::make_loop(editor_, face, start);
  }
  if (!loop_of(to))
    to = start == end ? from : *euler::make_loop(editor_, editor_.face(loop_of(from)), end);
  if (loop_of(from) == loop_of(to))
    return *euler::make_edge_face(editor_, from, to, path, side_for_new_face(from, to, path));
  // Rounding may have put the loops in different pieces; `finish` judges the outcome.
  const FaceId face = editor_.face(loop_of(from));
  if (face != editor_.face(loop_of(to))) (void)euler::move_loop(editor_, loop_of(to), face);
  editing::Draft& draft = editing::EditorAccess::draft(editor_);
  const EdgeId edge = editing::add_edge_in(draft, face, start, end, path);
  const bool keep_end = editing::is_much_shorter(draft, {from.fin, from.fin}, {to.fin, to.fin});
  editing::bridge(draft, edge, {from.fin, to.fin}, loop_of(keep_end ? to : from),
                  loop_of(keep_end ? from : to));
  return {edge, {}};
}

BREPTOPO_INLINE euler::Hand FaceImprint::side_for_new_face(euler::Corner from, euler::Corner to,
                                                           const BoundedCurve& path) const {
  if (from == to) return from.fin ? free_side(editor_, from.fin, path) : euler::Hand::left;
  return editing::is_much_shorter(editing::EditorAccess::draft(editor_), {from.fin, to.fin},
                                  {to.fin, from.fin})
             ? euler::Hand::right
             : euler::Hand::left;
}

BREPTOPO_INLINE euler::Corner FaceImprint::corner_at(VertexId vertex, const Departure& departure) {
  if (const auto sorted = corner_indices_.find(vertex); sorted != corner_indices_.end()) {
    if (const FinId fin = sorted->second.corner_for(editor_, vertex, departure)) {
      const std::array sides{editor_.edge(fin), editor_.edge(editor_.previous(fin))};
      drop_stray_traces(editor_, vertex, sides, pieces(), departure);
      return fin;
    }
    corner_indices_.erase(sorted);
  }
  std::vector<EdgeId> edges = edges_at(vertex);
  drop_degenerate_edges(editor_, vertex, edges, pieces());
  std::erase_if(edges, [&](EdgeId edge) { return !editor_.contains(edge); });
  drop_stray_traces(editor_, vertex, edges, pieces(), departure);
  const std::vector<FinId> leaving = fins_leaving(editor_, vertex, edges, pieces());
  if (leaving.size() > linear_search_limit)
    corner_indices_.emplace(vertex, CornerIndex(editor_, leaving));
  if (!leaving.empty()) return corner_among(editor_, leaving, departure);
  for (const LoopId loop : editor_.loops(vertex)) {
    if (pieces().contains(editor_.face(loop))) return loop;
  }
  return {};
}

BREPTOPO_INLINE std::vector<EdgeId> FaceImprint::edges_at(VertexId vertex) {
  const std::span<const EdgeId> all = editor_.edges(vertex);
  if (all.size() <= linear_search_limit) return {all.begin(), all.end()};
  std::vector<EdgeId> edges;
  for (const Entity entity : entities_.find(editor_, bounding_volume_of(editor_, vertex))) {
    const auto edge = entity.as<EdgeId>();
    if (edge && (editor_.start(edge) == vertex || editor_.end(edge) == vertex))
      edges.push_back(edge);
  }
  return edges;
}

}  // namespace breptopo::detail::imprinting
