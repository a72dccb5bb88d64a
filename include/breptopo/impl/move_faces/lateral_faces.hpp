#pragma once

#include <breptopo/detail/sweeping/lateral_surface.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <vector>

namespace breptopo::detail::moving {

/// A row of edge uses, each of which ends where the next starts.
using Chain = std::vector<EdgeUse>;

/// Returns a chain in the opposite direction.
inline Chain backward(Chain chain) {
  std::ranges::reverse(chain);
  for (EdgeUse& use : chain) use.orientation = opposite(use.orientation);
  return chain;
}

/// Returns the vertex at which an edge use ends.
inline VertexId head_of(const BodyEditor& editor, EdgeUse use) {
  return use.orientation == Orientation::forward ? editor.end(use.edge) : editor.start(use.edge);
}
/// Returns the vertex at which an edge use starts.
inline VertexId tail_of(const BodyEditor& editor, EdgeUse use) {
  return head_of(editor, {use.edge, opposite(use.orientation)});
}

/// Returns the loops round what is left of a lateral face, given its outline and the boundary of
/// the faces that cancel it. It returns nothing if a loop does not meet the outline, or two loops
/// touch.
inline std::optional<std::vector<Chain>> remainder_of(const BodyEditor& editor,
                                                      const std::vector<Chain>& outline,
                                                      const Chain& cancelling) {
  std::set<EdgeUse> left;
  const auto add = [&](EdgeUse use) {
    if (left.erase({use.edge, opposite(use.orientation)}) == 0) left.insert(use);
  };
  for (const Chain& loop : outline) std::ranges::for_each(loop, add);
  std::ranges::for_each(cancelling, add);
  std::map<VertexId, EdgeUse> leaving;
  for (const EdgeUse use : left) {
    if (!editor.start(use.edge) || !leaving.emplace(tail_of(editor, use), use).second)
      return std::nullopt;
  }
  std::vector<Chain> loops;
  for (const Chain& loop : outline) {
    for (EdgeUse use : loop) {
      if (left.contains(use)) loops.emplace_back();
      for (; left.erase(use) != 0; use = leaving[head_of(editor, use)]) loops.back().push_back(use);
    }
  }
  if (!left.empty()) return std::nullopt;
  return loops;
}

/// Returns the surface that a curve sweeps along `way`, facing along its tangent × `way`.
inline sweeping::LateralSurface lateral_surface_of(const BoundedCurve& path, const Vec3& way,
                                                   const Tolerances& tolerances) {
  const Curve curve = analytic_form(path.curve, tolerances).value_or(path.curve);
  const Vec3 tangent = tangent_at(path.curve, path.interval.at(0.5));
  if (curve.get_if<Line>()) return sweeping::planar_lateral(path.at(0.5), tangent, way);
  const auto* circle = curve.get_if<Circle>();
  if (circle == nullptr) return {SweptSurface{path.curve, way}};
  const Frame axes = Frame::about(circle->frame.origin, way, circle->frame.x);
  return sweeping::lateral_facing(Cylinder{axes, circle->radius}, path.at(0.5), tangent.cross(way));
}

}  // namespace breptopo::detail::moving
