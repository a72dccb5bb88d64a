#pragma once

// A plain copy of a spline has the same knots and weights, and then no point is farther off than
// the poles are. That is much quicker than projecting, and also holds where a spline folds.

#include <breptopo/geometry/placement.hpp>
#include <breptopo/geometry/types.hpp>

#include <algorithm>

namespace breptopo::detail::copies {

/// Returns whether the weights are equal, and `motion` takes each pole to within `gap` of its
/// partner.
template <class Spline>
bool same_poles(const Spline& own, const Spline& other, const Placement& motion, double gap) {
  return own.weights == other.weights &&
         std::ranges::equal(own.poles, other.poles, [&](const Vec3& a, const Vec3& b) {
           return (motion * a - b).norm() <= gap;
         });
}

/// Returns whether both curves are splines with the same basis, and control polygons that match.
inline bool same_net(const Curve& own, const Curve& other, const Placement& motion, double gap) {
  const auto* a = own.get_if<SplineCurve>();
  const auto* b = other.get_if<SplineCurve>();
  return a != nullptr && b != nullptr && a->basis == b->basis && same_poles(*a, *b, motion, gap);
}

/// Returns whether both surfaces are splines with the same bases, and control nets that match.
inline bool same_net(const Surface& own, const Surface& other, const Placement& motion,
                     double gap) {
  const auto* a = own.get_if<SplineSurface>();
  const auto* b = other.get_if<SplineSurface>();
  return a != nullptr && b != nullptr && a->u == b->u && a->v == b->v &&
         same_poles(*a, *b, motion, gap);
}

}  // namespace breptopo::detail::copies
