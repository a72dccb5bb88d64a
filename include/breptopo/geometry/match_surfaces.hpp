#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/detail/sampled_match.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/geometry/match.hpp>

#include <optional>
#include <span>

namespace breptopo {
namespace detail::geo {

/// What `match_surfaces` would say for any extent, if that is plain at a glance:
/// for one handle, a null one, planes that coincide exactly or cross, and unlike analytic types.
[[gnu::flatten]] inline std::optional<Match> match_quickly(const Surface& reference,
                                                           const Surface& other,
                                                           const Tolerances& tolerances = {}) {
  if (!reference || !other) return Match::none;
  if (reference.identity() == other.identity()) return Match::same;
  const auto* first = reference.get_if<Plane>();
  const auto* second = other.get_if<Plane>();
  if (first != nullptr && second != nullptr) {
    const Frame& a = first->frame;
    const Frame& b = second->frame;
    const double tilt = a.z.cross(b.z).squaredNorm();
    const double allowed = allowed_tilt(tolerances);
    if (tilt > allowed * allowed) return Match::none;
    if (tilt != 0 || (b.origin - a.origin).dot(a.z) != 0) return std::nullopt;
    return match_of_sign(a.x.cross(a.y).dot(b.x.cross(b.y)));
  }
  const bool alike =
      reference.visit([&]<class T>(const T&) { return other.get_if<T>() != nullptr; });
  if (!alike && is_analytic(reference) && is_analytic(other)) {
    return Match::none;
  }
  return std::nullopt;
}

}  // namespace detail::geo

/// Whether a face of `other` lies on `reference`, and whether their own normals agree there.
///
/// `extent` holds points of the face's boundary, which need only be near `other`; it is empty for
/// a face without loops. Over the extent the surfaces may be `linear` apart, plus `angular` times
/// the distance from the reference's origin. However thin the face, radii must agree, and
/// directions to 1e-5 rad or `angular`. A reference with an `analytic_form` counts as all of that
/// form; any other ends with its domain. Null surfaces match nothing.
inline Match match_surfaces(const Surface& reference, const Surface& other,
                            std::span<const Vec3> extent, const Tolerances& tolerances = {}) {
  namespace geo = detail::geo;
  if (const std::optional<Match> match = geo::match_quickly(reference, other, tolerances))
    return *match;
  if (geo::is_analytic(reference) && geo::is_analytic(other)) {
    return geo::AnalyticMatch(reference, other, extent, tolerances).run();
  }
  if (identical(reference, other)) return Match::same;

  const AnalyticForm first = analytic_form(reference, tolerances).value_or(AnalyticForm{reference});
  const std::optional<AnalyticForm> second =
      geo::is_analytic(first.surface) ? analytic_form(other, tolerances) : std::nullopt;
  const auto turned = [](Match match, bool reversed) {
    if (match == Match::none || !reversed) return match;
    return match == Match::same ? Match::opposed : Match::same;
  };
  if (second) {
    const Match match =
        geo::AnalyticMatch(first.surface, second->surface, extent, tolerances).run();
    // A narrow patch fixes its radius and axis poorly, so its points get the last word.
    const bool fitted = (reference.get_if<SplineSurface>() || other.get_if<SplineSurface>()) &&
                        !first.surface.get_if<Plane>();
    if (match != Match::none || !fitted) return turned(match, first.reversed != second->reversed);
  }
  return turned(geo::SampledMatch(first.surface, other, tolerances).run(extent), first.reversed);
}

}  // namespace breptopo
