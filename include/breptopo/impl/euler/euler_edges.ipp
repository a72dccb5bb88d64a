#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/detail/rebuild/splice.hpp>
#include <breptopo/detail/topology/link.hpp>
#include <breptopo/geometry/match_curves.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/modeling/euler_edges.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace breptopo {
namespace detail::editing {

/// The vertex of a mark at the point, which stops being a mark; or else a new one.
inline VertexId vertex_for_cut(Draft& draft, EdgeId edge, const Vec3& point) {
  std::vector<Mark>& marks = draft.edges[edge].marks;
  const auto mark = std::ranges::find_if(marks, [&](const Mark& other) {
    const DraftVertex& row = draft.vertices[other.vertex];
    return (row.point - point).norm() <= row.tolerance + Tolerances().linear;
  });
  if (mark != marks.end()) {
    const VertexId vertex = mark->vertex;
    --draft.vertices[vertex].marks;
    marks.erase(mark);
    return vertex;
  }
  const VertexId vertex = draft.vertices.push_back({point, draft.edges[edge].tolerance});
  draft.vertices[vertex].descent.grow_from(draft.edges[edge].descent);
  return vertex;
}

BREPTOPO_INLINE double widest_gap(const Draft& draft, EdgeId edge, FinId fin, int steps) {
  const BoundedCurve& path = draft.edges[edge].path;
  const Surface& surface = draft.faces[draft.face(fin)].surface;
  const Trace& trace = draft.fins[fin].trace;
  double widest = 0;
  for (int step = 0; step <= steps && surface && path.curve; ++step) {
    const double share = static_cast<double>(step) / steps;
    const Vec3 point = path.at(share);
    const Vec2 uv = trace.uv ? Vec2(point_at(trace.uv, trace.interval.at(share)).head<2>())
                             : parameters_of(surface, point);
    widest = std::max(widest, (point_at(surface, uv) - point).norm());
  }
  return widest;
}

/// A fitted edge may stray further than its tolerance between the points at which that was
/// measured, and a piece of it is checked at other points. This widens it for a modest excess, and
/// drops a trace that strays further, since the curve says the same better.
inline void remeasure(Draft& draft, EdgeId edge) {
  constexpr int steps = 22;
  DraftEdge& row = draft.edges[edge];
  const double modest = 10 * (row.tolerance + Tolerances().linear);
  double widest = 0;
  for (const FinId fin : row.fins) {
    double gap = widest_gap(draft, edge, fin, steps);
    if (gap > modest && draft.fins[fin].trace.uv) {
      draft.fins[fin].trace = {};
      gap = widest_gap(draft, edge, fin, steps);
    }
    widest = std::max(widest, gap);
  }
  if (widest <= row.tolerance || widest > modest) return;
  row.tolerance = 1.05 * widest;
  for (const VertexId end : {row.start, row.end})
    draft.vertices[end].tolerance = std::max(draft.vertices[end].tolerance, row.tolerance);
}

/// The interval that an edge needs to run on along `other`, if that shares its curve.
inline std::optional<Interval> extended(const BoundedCurve& path, bool at_end,
                                        const BoundedCurve& other, const Vec3& far, bool closes) {
  if (!path.curve && !other.curve) return path.interval;
  if (match_curves(path.curve, other.curve, other.interval, {}) == Match::none) return std::nullopt;
  const auto [low, high] = path.interval;
  auto [whole, periodic] = geo::range_of(path.curve);
  if (periodic) whole = {high - whole.length(), low + whole.length()};
  const Interval room = at_end ? Interval{high, whole.high} : Interval{whole.low, low};
  const double limit = at_end ? room.high : room.low;
  const double reach = closes ? limit : parameter_of(path.curve, far, room);
  const Interval added = at_end ? Interval{high, reach} : Interval{reach, low};
  if (!std::isfinite(added.length()) || added.length() <= 0) return std::nullopt;
  const double middle = parameter_of(path.curve, other.at(0.5), added);
  if ((point_at(path.curve, middle) - other.at(0.5)).norm() > 10 * Tolerances().linear)
    return std::nullopt;
  return at_end ? Interval{low, reach} : Interval{reach, high};
}

}  // namespace detail::editing

namespace euler {

BREPTOPO_INLINE Result<VertexId> make_vertex(BodyEditor& editor, const Vec3& point) {
  if (auto objection = detail::editing::unfit(point)) return *objection;
  return detail::editing::Door::draft(editor).vertices.push_back({point});
}

BREPTOPO_INLINE Result<void> kill_vertex(BodyEditor& editor, VertexId vertex) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, vertex)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
  if (!editing::is_acorn(draft, vertex)) return editing::misuse("a vertex is in use", {vertex});
  draft.vertices[vertex].alive = false;
  return {};
}

BREPTOPO_INLINE Result<EdgeId> make_edge(BodyEditor& editor, VertexId start, VertexId end,
                                         const BoundedCurve& path) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, start, end); objection && (start || end))
    return *objection;
  if (auto objection = editing::unfit(path)) return *objection;
  return editing::Door::draft(editor).add_edge(start, end, path);
}

BREPTOPO_INLINE Result<void> kill_edge(BodyEditor& editor, EdgeId edge) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, edge)) return *objection;
  if (!editor.fins(edge).empty()) return editing::misuse("a face uses the edge", {edge});
  editing::Door::draft(editor).kill_edge(edge);
  return {};
}

BREPTOPO_INLINE Result<VertexId> split_edge(BodyEditor& editor, EdgeId edge, const Vec3& point) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, edge)) return *objection;
  if (auto objection = editing::unfit(point)) return *objection;
  if (editor.is_degenerate(edge))
    return Error{ErrorCode::degenerate_edge, "an edge of no length cannot be split", {edge}};
  editing::Draft& draft = editing::Door::draft(editor);
  const BoundedCurve path = editor.path(edge);
  const double t = path.curve ? parameter_of(path.curve, point, path.interval) : 0;
  const Vec3 at = path.curve ? point_at(path.curve, t) : point;
  const auto is_near = [&](double end) { return (path.at(end) - at).norm() <= default_tolerance; };
  const bool at_end = path.curve && (is_near(0) || is_near(1));
  if (!editor.start(edge)) {
    const bool turns = path.curve && !at_end && detail::geo::range_of(path.curve).periodic;
    const bool suffices = !path.curve || at_end || turns;
    const VertexId first = editing::vertex_for_cut(draft, edge, suffices ? at : path.at(0));
    draft.set_ends(edge, first, first);
    draft.touch(edge);
    if (turns) {
      draft.edges[edge].path.interval = {t, t + path.interval.length()};
      for (Mark& mark : draft.edges[edge].marks)
        mark.parameter += mark.parameter < t ? path.interval.length() : 0;
      editing::forget_traces(draft, edge);
    }
    if (suffices) return first;
  } else if (at_end) {
    return Error{ErrorCode::invalid_argument, "the point is at an end of the edge", {edge}};
  }
  const VertexId vertex = editing::vertex_for_cut(draft, edge, at);
  editing::remeasure(draft, editing::cut_edge(draft, edge, vertex, t));
  editing::remeasure(draft, edge);
  return vertex;
}

BREPTOPO_INLINE Result<EdgeId> join_edges(BodyEditor& editor, VertexId vertex) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, vertex)) return *objection;
  editing::Draft& draft = editing::Door::draft(editor);
  const editing::DraftVertex& row = draft.vertices[vertex];
  if (row.edges.size() != 2 || !row.loops.empty() || row.marks != 0)
    return editing::misuse("the vertex does not just join two edges", {vertex});
  const EdgeId kept = std::min(row.edges[0], row.edges[1]);
  const EdgeId lost = std::max(row.edges[0], row.edges[1]);
  const auto runs_on = [&](FinId fin) {
    const FinId beside = editor.start(fin) == vertex ? editor.previous(fin) : editor.next(fin);
    return kept == lost ? beside == fin : editor.edge(beside) == lost;
  };
  if (editor.is_degenerate(kept) || editor.is_degenerate(lost) ||
      editor.fins(kept).size() != editor.fins(lost).size() ||
      !std::ranges::all_of(editor.fins(kept), runs_on)) {
    return editing::misuse("the edges do not run on through the same faces", {kept, lost});
  }
  if (kept == lost) {
    draft.set_ends(kept, {}, {});
  } else {
    const bool at_end = editor.end(kept) == vertex;
    const VertexId near = at_end ? editor.start(kept) : editor.end(kept);
    const VertexId far = editor.end(lost) == vertex ? editor.start(lost) : editor.end(lost);
    const std::optional<Interval> interval = editing::extended(
        editor.path(kept), at_end, editor.path(lost), editor.point(far), near == far);
    if (!interval || !draft.edges[lost].marks.empty()) {
      return Error{ErrorCode::invalid_geometry,
                   "the edges do not continue one curve, or one is marked",
                   {kept, lost}};
    }
    for (const FinId fin : editor.fins(lost)) draft.unlink(fin);
    draft.kill_edge(lost);
    draft.set_ends(kept, at_end ? near : far, at_end ? far : near);
    draft.edges[kept].path.interval = *interval;
    draft.edges[kept].tolerance = std::max(editor.tolerance(kept), draft.edges[lost].tolerance);
    draft.edges[kept].descent.absorb(draft.edges[lost].descent);
    editing::forget_traces(draft, kept);
  }
  draft.touch(kept);
  draft.vertices[vertex].alive = false;
  return kept;
}

BREPTOPO_INLINE Result<void> set_point(BodyEditor& editor, VertexId vertex, const Vec3& point) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, vertex)) return *objection;
  if (auto objection = editing::unfit(point)) return *objection;
  editing::DraftVertex& row = editing::Door::draft(editor).vertices[vertex];
  row.point = point;
  row.descent.modified = true;
  return {};
}

BREPTOPO_INLINE Result<void> set_curve(BodyEditor& editor, EdgeId edge, const BoundedCurve& path) {
  namespace editing = detail::editing;
  if (auto objection = editing::absent(editor, edge)) return *objection;
  if (auto objection = editing::unfit(path)) return *objection;
  if (editor.is_degenerate(edge))
    return Error{ErrorCode::degenerate_edge, "an edge of no length has no curve", {edge}};
  editing::Draft& draft = editing::Door::draft(editor);
  draft.edges[edge].path = path;
  editing::forget_traces(draft, edge);
  draft.touch(edge);
  return {};
}

}  // namespace euler

}  // namespace breptopo
