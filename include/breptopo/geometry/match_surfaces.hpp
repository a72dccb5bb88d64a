#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/match.hpp>

#include <optional>
#include <span>

namespace breptopo {
namespace detail::geo {

std::optional<Match> match_planes_quickly(const Frame& a, const Frame& b,
                                          const Tolerances& tolerances);

/// What `match_surfaces` would say for any extent, if that is plain at a glance:
/// for one handle, a null one, planes that coincide closely or cross, and unlike analytic types.
std::optional<Match> match_quickly(const Surface& reference, const Surface& other,
                                   const Tolerances& tolerances = {});

/// `match_surfaces`, given the `analytic_form` of each. Finding those takes most of its time.
Match match_forms(const Surface& reference, const std::optional<AnalyticForm>& first,
                  const Surface& other, const std::optional<AnalyticForm>& second,
                  std::span<const Vec3> extent, const Tolerances& tolerances);

}  // namespace detail::geo

/// Whether a face of `other` lies on `reference`, and whether their own normals agree there.
///
/// `extent` holds points of the face's boundary, which need only be near `other`; it is empty for
/// a face without loops. Over the extent the surfaces may be `linear` apart, plus `angular` times
/// the distance from the reference's origin. However thin the face, radii must agree, and
/// directions to 1e-5 rad or `angular`. A reference with an `analytic_form` counts as all of that
/// form; any other ends with its domain. Null surfaces match nothing.
Match match_surfaces(const Surface& reference, const Surface& other, std::span<const Vec3> extent,
                     const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/match/match_surfaces.ipp>
#endif
