#pragma once

#include <breptopo/geometry/types.hpp>

namespace breptopo {

/// Returns whether two curves hold exactly equal data, or are both null.
bool identical(const Curve& a, const Curve& b);

/// Returns whether two surfaces hold exactly equal data, or are both null.
bool identical(const Surface& a, const Surface& b);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/match/identical.ipp>
#endif
