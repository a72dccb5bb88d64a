#pragma once

// The analytic surfaces that sweeping, spinning and offsetting give. Null stands for none.

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/types.hpp>

namespace breptopo::detail::geo {

inline bool is_analytic(const Surface& surface) {
  return surface.get_if<Plane>() || surface.get_if<Cylinder>() || surface.get_if<Cone>() ||
         surface.get_if<Sphere>() || surface.get_if<Torus>();
}

Surface swept_form(const Curve& profile, const Vec3& direction, const Tolerances& tolerances);

/// `profile` is the analytic form of the spun surface's own.
Surface spun_form(const Surface& surface, const SpunSurface& spun, const Curve& profile,
                  const Tolerances& tolerances);

/// An analytic surface moved along its own normal.
Surface offset_form(const Surface& basis, double distance);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/derived_forms.ipp>
#endif
