#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/analytic_form.hpp>
#include <breptopo/geometry/match.hpp>

#include <span>

namespace breptopo {

/// Returns whether a face of `other` lies on `reference`, and whether their own normals agree
/// there.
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
