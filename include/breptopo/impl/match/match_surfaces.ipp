#pragma once

#include <breptopo/detail/geometry/analytic_match.hpp>
#include <breptopo/detail/geometry/analytic_types.hpp>
#include <breptopo/detail/geometry/form_match.hpp>
#include <breptopo/detail/geometry/quick_match.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/geometry/match_surfaces.hpp>

#include <optional>
#include <span>

namespace breptopo {

BREPTOPO_INLINE Match match_surfaces(const Surface& reference, const Surface& other,
                                     std::span<const Vec3> extent, const Tolerances& tolerances) {
  namespace geo = detail::geo;
  if (const std::optional<Match> match = geo::match_quickly(reference, other, tolerances))
    return *match;
  if (geo::is_analytic(reference) && geo::is_analytic(other)) {
    return geo::AnalyticMatch(reference, other, extent, tolerances).run();
  }
  if (identical(reference, other)) return Match::same;
  const std::optional<AnalyticForm> first = analytic_form(reference, tolerances);
  const std::optional<AnalyticForm> second =
      first ? analytic_form(other, tolerances) : std::nullopt;
  return geo::match_forms(reference, first, other, second, extent, tolerances);
}

}  // namespace breptopo
