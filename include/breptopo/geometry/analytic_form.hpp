#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/types.hpp>

#include <optional>

namespace breptopo {

/// The analytic surface that another surface lies on. Its parameters are not related to the
/// original's.
struct AnalyticForm {
  Surface surface;        ///< a plane, cylinder, cone, sphere or torus
  bool reversed = false;  ///< its own normal opposes the original's
};

/// Returns the line or circle that a curve is or lies on, running the same way. Its parameters are
/// not related to the original's. Other curves give nothing.
std::optional<Curve> analytic_form(const Curve& curve, const Tolerances& tolerances = {});

/// Returns the analytic surface that a surface is or lies on: planar splines, rational splines that
/// are round, sweeps and spins of lines and circles, and offsets of all these. Where a spin covers
/// its form twice, `reversed` holds for the sheet on which the profile's parameter starts from 0.
std::optional<AnalyticForm> analytic_form(const Surface& surface,
                                          const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/analytic_form/analytic_form.ipp>
#endif
