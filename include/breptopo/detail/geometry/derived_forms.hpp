#pragma once

// The analytic surfaces that sweeping, spinning and offsetting give. Null stands for none.

#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/geometry/analytic_types.hpp>
#include <breptopo/geometry/types.hpp>

namespace breptopo::detail::geo {

/// Returns the plane or cylinder that a line or circle sweeps along `direction`.
Surface swept_form(const Curve& profile, const Vec3& direction, const Tolerances& tolerances);

/// Returns the analytic form of a spun surface. `profile` is the analytic form of its own profile.
Surface spun_form(const Surface& surface, const SpunSurface& spun, const Curve& profile,
                  const Tolerances& tolerances);

/// Returns an analytic surface moved along its own normal.
Surface offset_form(const Surface& basis, double distance);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/derived_forms.ipp>
#endif
