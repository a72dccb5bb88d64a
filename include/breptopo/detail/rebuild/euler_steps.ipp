#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/euler_steps.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/detail/rebuild/splice.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <optional>

namespace breptopo::detail::editing {

BREPTOPO_INLINE Result<CornerPlace> place_of(const BodyEditor& editor, FinId fin, LoopId loop) {
  if (auto error = fin ? missing_entities(editor, fin) : missing_entities(editor, loop))
    return *error;
  if (!fin && editor.vertex(loop)) return CornerPlace{loop, editor.vertex(loop)};
  if (fin && editor.start(fin) && is_bounding(editor.orientation(fin)))
    return CornerPlace{editor.loop(fin), editor.start(fin)};
  return topology_error(
      "a corner needs a bounding fin that starts at a vertex, or an isolated vertex",
      {fin ? Entity(fin) : Entity(loop)});
}

BREPTOPO_INLINE Result<LoopId> split_loop(BodyEditor& editor, EdgeId edge, bool either_end) {
  if (auto error = missing_entities(editor, edge)) return *error;
  const std::optional<FinPair> pair = opposed_fins(EditorAccess::draft(editor), edge);
  if (!pair || editor.loop(pair->forward) != editor.loop(pair->reversed))
    return topology_error("the edge does not have one loop on both sides", {edge});
  return unbridge(EditorAccess::draft(editor), *pair, either_end);
}

BREPTOPO_INLINE double max_fin_gap(const Draft& draft, EdgeId edge, FinId fin, int steps) {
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

}  // namespace breptopo::detail::editing
