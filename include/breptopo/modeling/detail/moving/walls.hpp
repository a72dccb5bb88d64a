#pragma once

#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/modeling/bounded_curve.hpp>
#include <breptopo/modeling/detail/growth/plan.hpp>

#include <algorithm>
#include <vector>

namespace breptopo::detail::moving {

using Chain = std::vector<EdgeUse>;

inline Chain backward(Chain chain) {
  std::ranges::reverse(chain);
  for (EdgeUse& use : chain) use.orientation = opposite(use.orientation);
  return chain;
}

/// The surface that a curve sweeps along `way`, facing along its tangent × `way`.
inline growth::Wall wall_of(const BoundedCurve& path, const Vec3& way,
                            const Tolerances& tolerances) {
  const Curve curve = analytic_form(path.curve, tolerances).value_or(path.curve);
  const Vec3 tangent = tangent_at(path.curve, path.interval.at(0.5));
  if (curve.get_if<Line>()) return growth::flat_wall(path.at(0.5), tangent, way);
  const auto* circle = curve.get_if<Circle>();
  if (circle == nullptr) return {SweptSurface{path.curve, way}};
  const Frame axes = Frame::about(circle->frame.origin, way, circle->frame.x);
  return growth::wall_facing(Cylinder{axes, circle->radius}, path.at(0.5), tangent.cross(way));
}

}  // namespace breptopo::detail::moving
