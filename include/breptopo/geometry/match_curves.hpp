#pragma once

#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/match.hpp>
#include <breptopo/geometry/types.hpp>

namespace breptopo {

/// Returns whether a finite piece of `other` lies on `reference`, and whether it runs the same way.
/// The tolerances work as in `match_surfaces`. A straight or circular reference counts as its whole
/// line or circle; any other ends with its domain. Null curves match nothing.
Match match_curves(const Curve& reference, const Curve& other, Interval other_interval,
                   const Tolerances& tolerances = {});

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/match/match_curves.ipp>
#endif
