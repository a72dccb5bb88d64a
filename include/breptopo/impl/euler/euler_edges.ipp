#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/euler_steps.hpp>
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

/// Returns the vertex at which to split an edge. If the edge has a mark at the point, the mark is
/// removed and its vertex is used. Otherwise the vertex is new.
inline VertexId vertex_for_cut(Draft& draft, EdgeId edge, const Vec3& point, double tolerance) {
  std::vector<Mark>& marks = draft.edges[edge].marks;
  const auto mark = std::ranges::find_if(marks, [&](const Mark& other) {
    const DraftVertex& row = draft.vertices[other.vertex];
    return (row.point - point).norm() <= row.tolerance + tolerance;
  });
  if (mark != marks.end()) {
    const VertexId vertex = mark->vertex;
    --draft.vertices[vertex].marks;
    marks.erase(mark);
    return vertex;
  }
  const VertexId vertex = draft.vertices.push_back({point, draft.edges[edge].tolerance});
  draft.vertices[vertex].provenance.add_source(draft.edges[edge].provenance);
  return vertex;
}

/// Widens the tolerance of a piece of a split edge to cover a modest gap, and drops a trace with a
/// larger one. A fitted edge may exceed its tolerance between the points at which that was
/// measured, and its pieces are checked at other points.
inline void refit_tolerance(Draft& draft, EdgeId edge, double tolerance) {
  // The number of steps trades time against the chance to miss a gap.
  constexpr int steps = 22;
  // A gap of more tolerances than this is a fault, and must not be hidden.
  constexpr double max_growth = 10;
  // The true greatest gap may lie between two samples.
  constexpr double margin = 1.05;
  DraftEdge& row = draft.edges[edge];
  const double max_gap = max_growth * (row.tolerance + tolerance);
  double widest = 0;
  for (const FinId fin : row.fins) {
    double gap = max_fin_gap(draft, edge, fin, steps);
    if (gap > max_gap && draft.fins[fin].trace.uv) {
      draft.fins[fin].trace = {};
      gap = max_fin_gap(draft, edge, fin, steps);
    }
    widest = std::max(widest, gap);
  }
  if (widest <= row.tolerance || widest > max_gap) return;
  row.tolerance = margin * widest;
  for (const VertexId end : {row.start, row.end})
    draft.vertices[end].tolerance = std::max(draft.vertices[end].tolerance, row.tolerance);
}

/// Returns the interval of `path` after it is extended along `other` to `far_point`, or nothing if
/// the two do not continue one curve. `closes` says that the result is a closed edge.
inline std::optional<Interval> extended_interval(const BoundedCurve& path, bool at_end,
                                                 const BoundedCurve& other, const Vec3& far_point,
                                                 bool closes, const Tolerances& tolerances) {
  if (!path.curve && !other.curve) return path.interval;
  if (match_curves(path.curve, other.curve, other.interval, tolerances) == Match::none)
    return std::nullopt;
  const auto [low, high] = path.interval;
  auto [whole, periodic] = geo::range_of(path.curve);
  if (periodic) whole = {high - whole.length(), low + whole.length()};
  const Interval room = at_end ? Interval{high, whole.high} : Interval{whole.low, low};
  const double limit = at_end ? room.high : room.low;
  const double reach = closes ? limit : parameter_of(path.curve, far_point, room);
  const Interval added = at_end ? Interval{high, reach} : Interval{reach, low};
  if (!std::isfinite(added.length()) || added.length() <= 0) return std::nullopt;
  // The curves match already. This only tells the right arc from the wrong one, so it is loose.
  constexpr double max_gap_factor = 10;
  const double middle = parameter_of(path.curve, other.at(0.5), added);
  if ((point_at(path.curve, middle) - other.at(0.5)).norm() > max_gap_factor * tolerances.linear)
    return std::nullopt;
  return at_end ? Interval{low, reach} : Interval{reach, high};
}

}  // namespace detail::editing

namespace euler {

BREPTOPO_INLINE Result<VertexId> make_vertex(BodyEditor& editor, const Vec3& point) {
  if (auto error = detail::editing::error_in(point)) return *error;
  return detail::editing::EditorAccess::draft(editor).vertices.push_back({point});
}

BREPTOPO_INLINE Result<void> kill_vertex(BodyEditor& editor, VertexId vertex) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, vertex)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  if (!editing::is_acorn(draft, vertex))
    return editing::topology_error("a vertex is in use", {vertex});
  draft.vertices[vertex].alive = false;
  return {};
}

BREPTOPO_INLINE Result<EdgeId> make_edge(BodyEditor& editor, VertexId start, VertexId end,
                                         const BoundedCurve& path) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, start, end); error && (start || end))
    return *error;
  if (auto error = editing::error_in(path)) return *error;
  return editing::EditorAccess::draft(editor).add_edge(start, end, path);
}

BREPTOPO_INLINE Result<void> kill_edge(BodyEditor& editor, EdgeId edge) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, edge)) return *error;
  if (!editor.fins(edge).empty()) return editing::topology_error("a face uses the edge", {edge});
  editing::EditorAccess::draft(editor).kill_edge(edge);
  return {};
}

BREPTOPO_INLINE Result<VertexId> split_edge(BodyEditor& editor, EdgeId edge, const Vec3& point) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, edge)) return *error;
  if (auto error = editing::error_in(point)) return *error;
  if (editor.is_degenerate(edge))
    return Error{ErrorCode::degenerate_edge, "an edge of no length cannot be split", {edge}};
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  const double tolerance = editor.tolerances().linear;
  const BoundedCurve path = editor.path(edge);
  const double t = path.curve ? parameter_of(path.curve, point, path.interval) : 0;
  const Vec3 at = path.curve ? point_at(path.curve, t) : point;
  const auto is_near = [&](double end) { return (path.at(end) - at).norm() <= default_tolerance; };
  const bool at_end = path.curve && (is_near(0) || is_near(1));
  if (!editor.start(edge)) {
    const bool turns = path.curve && !at_end && detail::geo::range_of(path.curve).periodic;
    const bool suffices = !path.curve || at_end || turns;
    const VertexId first =
        editing::vertex_for_cut(draft, edge, suffices ? at : path.at(0), tolerance);
    draft.set_ends(edge, first, first);
    draft.mark_modified(edge);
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
  const VertexId vertex = editing::vertex_for_cut(draft, edge, at, tolerance);
  editing::refit_tolerance(draft, editing::cut_edge(draft, edge, vertex, t), tolerance);
  editing::refit_tolerance(draft, edge, tolerance);
  return vertex;
}

BREPTOPO_INLINE Result<EdgeId> join_edges(BodyEditor& editor, VertexId vertex) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, vertex)) return *error;
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  const editing::DraftVertex& row = draft.vertices[vertex];
  if (row.edges.size() != 2 || !row.loops.empty() || row.marks != 0)
    return editing::topology_error("the vertex does not just join two edges", {vertex});
  const EdgeId kept = std::min(row.edges[0], row.edges[1]);
  const EdgeId lost = std::max(row.edges[0], row.edges[1]);
  const auto runs_on = [&](FinId fin) {
    const FinId beside = editor.start(fin) == vertex ? editor.previous(fin) : editor.next(fin);
    return kept == lost ? beside == fin : editor.edge(beside) == lost;
  };
  if (editor.is_degenerate(kept) || editor.is_degenerate(lost) ||
      editor.fins(kept).size() != editor.fins(lost).size() ||
      !std::ranges::all_of(editor.fins(kept), runs_on)) {
    return editing::topology_error("the edges do not run on through the same faces", {kept, lost});
  }
  if (kept == lost) {
    draft.set_ends(kept, {}, {});
  } else {
    const bool at_end = editor.end(kept) == vertex;
    const VertexId kept_end = at_end ? editor.start(kept) : editor.end(kept);
    const VertexId lost_end = editor.end(lost) == vertex ? editor.start(lost) : editor.end(lost);
    const std::optional<Interval> interval = editing::extended_interval(
        editor.path(kept), at_end, editor.path(lost), editor.point(lost_end), kept_end == lost_end,
        editor.tolerances());
    if (!interval || !draft.edges[lost].marks.empty()) {
      return Error{ErrorCode::invalid_geometry,
                   "the edges do not continue one curve, or one is marked",
                   {kept, lost}};
    }
    for (const FinId fin : editor.fins(lost)) draft.unlink(fin);
    draft.kill_edge(lost);
    draft.set_ends(kept, at_end ? kept_end : lost_end, at_end ? lost_end : kept_end);
    draft.edges[kept].path.interval = *interval;
    draft.edges[kept].tolerance = std::max(editor.tolerance(kept), draft.edges[lost].tolerance);
    draft.edges[kept].provenance.absorb(draft.edges[lost].provenance);
    editing::forget_traces(draft, kept);
  }
  draft.mark_modified(kept);
  draft.vertices[vertex].alive = false;
  return kept;
}

BREPTOPO_INLINE Result<void> set_point(BodyEditor& editor, VertexId vertex, const Vec3& point) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, vertex)) return *error;
  if (auto error = editing::error_in(point)) return *error;
  editing::DraftVertex& row = editing::EditorAccess::draft(editor).vertices[vertex];
  row.point = point;
  row.provenance.modified = true;
  return {};
}

BREPTOPO_INLINE Result<void> set_curve(BodyEditor& editor, EdgeId edge, const BoundedCurve& path) {
  namespace editing = detail::editing;
  if (auto error = editing::missing_entities(editor, edge)) return *error;
  if (auto error = editing::error_in(path)) return *error;
  if (editor.is_degenerate(edge))
    return Error{ErrorCode::degenerate_edge, "an edge of no length has no curve", {edge}};
  editing::Draft& draft = editing::EditorAccess::draft(editor);
  draft.edges[edge].path = path;
  editing::forget_traces(draft, edge);
  draft.mark_modified(edge);
  return {};
}

}  // namespace euler

}  // namespace breptopo
