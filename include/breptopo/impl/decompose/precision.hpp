#pragma once

#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/model/measure.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

namespace breptopo::detail::construction {

/// Returns the normal of a plane or the axis of a cylinder, or nothing.
inline std::optional<Vec3> axis_of(const Surface& surface) {
  if (const auto* plane = surface.get_if<Plane>()) return plane->frame.z;
  if (const auto* cylinder = surface.get_if<Cylinder>()) return cylinder->frame.z;
  return std::nullopt;
}

/// Returns the distance by which the faces of an edge stray from being parallel or square, or 0
/// unless they nearly are.
inline double stray_at(const Body& body, const Locator& locator, EdgeId edge) {
  if (body.is_wire(edge)) return 0;
  const FaceId first = body.face(body.fin(edge));
  const FaceId second = body.face(body.radial(body.fin(edge)));
  const std::optional<Vec3> a = axis_of(body.surface(first));
  const std::optional<Vec3> b = axis_of(body.surface(second));
  if (!a || !b) return 0;
  const double lean = std::min(a->cross(*b).norm(), std::abs(a->dot(*b)));
  if (lean <= parallel_angle || lean > stray_angle) return 0;
  const auto size = [&](FaceId face) { return locator.domain(face).box().diagonal().norm(); };
  return lean * std::max(size(first), size(second));
}

/// Returns the tolerances asked for, loosened to those of the body's edges. A few very loose edges
/// must not blur the rest, so there is a limit, which is higher if faces stray from their
/// directions.
inline Tolerances tolerances_for(const Body& body, const Locator& locator, const Measures& size,
                                 Tolerances asked) {
  double loosest = 0;
  // A tolerance of this share of the body's size hides no real detail.
  constexpr double size_share = 1e-6;
  double limit = size_share * std::sqrt(size.area);
  for (const EdgeId edge : body.edges()) {
    loosest = std::max(loosest, body.tolerance(edge));
    limit = std::max(limit, stray_at(body, locator, edge));
  }
  asked.linear = std::max(asked.linear, std::min(2 * loosest, limit));
  return asked;
}

}  // namespace breptopo::detail::construction
