#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/match.hpp>

#include <optional>
#include <span>

namespace breptopo::detail::geo {

/// Returns the result of `match_surfaces`, given the `analytic_form` of each surface. Finding the
/// forms takes most of the time, so a caller with many pairs should keep them.
Match match_forms(const Surface& reference, const std::optional<AnalyticForm>& first,
                  const Surface& other, const std::optional<AnalyticForm>& second,
                  std::span<const Vec3> extent, const Tolerances& tolerances);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/form_match.ipp>
#endif
