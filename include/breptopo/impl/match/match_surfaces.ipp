#pragma once

#include <breptopo/detail/geometry/analytic_match.hpp>
#include <breptopo/detail/geometry/derived_forms.hpp>
#include <breptopo/detail/geometry/sampled_match.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/geometry/match_surfaces.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>

namespace breptopo {
namespace detail::geo {

[[gnu::flatten]] BREPTOPO_INLINE std::optional<Match> match_planes_quickly(
    const Frame& a, const Frame& b, const Tolerances& tolerances) {
  const double squared_tilt = a.z.cross(b.z).squaredNorm();
  // A gap that starts well within `linear`, and grows more slowly than `angular` excuses.
  if (4 * squared_tilt <= tolerances.angular * tolerances.angular &&
      2 * std::abs((a.origin - b.origin).dot(b.z)) <= tolerances.linear) {
    // The normals are parallel, so one large component of each tells whether they agree.
    const auto agreement = [&](int i, int j) {
      return (a.x[i] * a.y[j] - a.x[j] * a.y[i]) * (b.x[i] * b.y[j] - b.x[j] * b.y[i]);
    };
    if (std::abs(a.z.z()) > 0.5) return match_of_sign(agreement(0, 1));
    return match_of_sign(std::abs(a.z.y()) > 0.5 ? agreement(2, 0) : agreement(1, 2));
  }
  if (squared_tilt > allowed_tilt(tolerances) * allowed_tilt(tolerances)) return Match::none;
  return std::nullopt;
}

[[gnu::flatten]] BREPTOPO_INLINE std::optional<Match> match_quickly(const Surface& reference,
                                                                    const Surface& other,
                                                                    const Tolerances& tolerances) {
  if (!reference || !other) return Match::none;
  if (reference.identity() == other.identity()) return Match::same;
  const auto* first = reference.get_if<Plane>();
  const auto* second = other.get_if<Plane>();
  if (first != nullptr && second != nullptr)
    return match_planes_quickly(first->frame, second->frame, tolerances);
  const bool alike =
      reference.visit([&]<class T>(const T&) { return other.get_if<T>() != nullptr; });
  if (!alike && is_analytic(reference) && is_analytic(other)) {
    return Match::none;
  }
  return std::nullopt;
}

/// Whether a face on the analytic surface `other` is plainly off the analytic `reference`.
inline bool are_far_apart(const Surface& reference, const Surface& other,
                          std::span<const Vec3> extent, const Tolerances& tolerances) {
  const Vec3 origin = point_at(reference, typical_parameters(reference));
  return std::ranges::any_of(extent, [&](const Vec3& point) {
    const Vec3 foot = point_at(other, parameters_of(other, point));
    return distance_to(reference, foot) > 100 * allowed_gap(tolerances, (foot - origin).norm());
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
    // A narrow patch fixes its radius and axis poorly, so its points get the last word.
    const bool fitted = (reference.get_if<SplineSurface>() || other.get_if<SplineSurface>()) &&
                        !first->surface.get_if<Plane>();
    if (match != Match::none || !fitted) return turned(match, first->reversed != second->reversed);
    if (are_far_apart(first->surface, second->surface, extent, tolerances)) return Match::none;
  }
  return turned(SampledMatch(first->surface, other, tolerances).run(extent), first->reversed);
}

}  // namespace detail::geo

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
