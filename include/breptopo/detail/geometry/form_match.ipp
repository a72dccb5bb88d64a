#pragma once

#include <breptopo/detail/geometry/analytic_match.hpp>
#include <breptopo/detail/geometry/form_match.hpp>
#include <breptopo/detail/geometry/sampled_match.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <optional>
#include <span>

namespace breptopo::detail::geo {

/// Returns whether a face on the analytic surface `other` is plainly off the analytic `reference`.
inline bool are_far_apart(const Surface& reference, const Surface& other,
                          std::span<const Vec3> extent, const Tolerances& tolerances) {
  const Vec3 origin = point_at(reference, typical_parameters(reference));
  // A fitted form may be off by several gaps, so only a far larger distance is proof.
  constexpr double fit_error_factor = 100;
  return std::ranges::any_of(extent, [&](const Vec3& point) {
    const Vec3 foot = point_at(other, parameters_of(other, point));
    return distance_to(reference, foot) >
           fit_error_factor * allowed_gap(tolerances, (foot - origin).norm());
  });
}

BREPTOPO_INLINE Match match_forms(const Surface& reference,
                                  const std::optional<AnalyticForm>& first, const Surface& other,
                                  const std::optional<AnalyticForm>& second,
                                  std::span<const Vec3> extent, const Tolerances& tolerances) {
  if (!first) return SampledMatch(reference, other, tolerances).run(extent);
  const auto turned = [](Match match, bool reversed) {
    if (match == Match::none || !reversed) return match;
    return match == Match::same ? Match::opposed : Match::same;
  };
  if (second) {
    const Match match = AnalyticMatch(first->surface, second->surface, extent, tolerances).run();
    // A narrow patch fixes its radius and axis poorly, so its points decide.
    const bool fitted = (reference.get_if<SplineSurface>() || other.get_if<SplineSurface>()) &&
                        !first->surface.get_if<Plane>();
    if (match != Match::none || !fitted) return turned(match, first->reversed != second->reversed);
    if (are_far_apart(first->surface, second->surface, extent, tolerances)) return Match::none;
  }
  return turned(SampledMatch(first->surface, other, tolerances).run(extent), first->reversed);
}

}  // namespace breptopo::detail::geo
