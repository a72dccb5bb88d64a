#pragma once

#include <breptopo/geometry/types.hpp>

namespace breptopo::detail::geo {

/// Returns whether the ends of a finite piece of a curve are the same point.
bool closes(const Curve& curve, Interval interval);

/// Returns whether a surface closes along u (0) or v (1).
bool closes(const Surface& surface, int direction);

}  // namespace breptopo::detail::geo

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/geometry/closure.ipp>
#endif
